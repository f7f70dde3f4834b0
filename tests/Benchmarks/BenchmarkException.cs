namespace AnsibleDoc.Benchmarks;

/// <summary>A bad argument, or a build that did not do what was to be measured.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
