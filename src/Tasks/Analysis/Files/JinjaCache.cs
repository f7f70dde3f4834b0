using System.Collections.Concurrent;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Files;

/// <summary>Parses each YAML value's Jinja once.</summary>
internal sealed class JinjaCache
{
    private readonly ConcurrentDictionary<YamlScalar, JinjaSource> templates = new(concurrencyLevel: 1, capacity: 64);

    public JinjaSource Template(YamlScalar scalar) =>
        templates.GetOrAdd(scalar, static key => new JinjaSource(JinjaScanner.Template(key.Text), key));
}
