namespace AnsibleDoc.Tests.Support;

/// <summary>Marks the test that gives a diagnostic whose cause, such as a binary file, the manual cannot hold as an example.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class ShowsAttribute(string code) : Attribute
{
    public string Code => code;
}
