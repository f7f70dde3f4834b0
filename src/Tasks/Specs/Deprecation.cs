using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>What a <c>deprecated</c> key or a removal version says. <paramref name="RemovedIn"/> is a version or a date.</summary>
internal sealed record Deprecation(string? Why, string? Alternative, string? RemovedIn)
{
    /// <summary>Null if the body marks nothing as deprecated.</summary>
    public static Deprecation? Read(YamlNode body)
    {
        var notice = body["deprecated"];
        var removal =
            notice?["removed_in"]
            ?? notice?["version"]
            ?? notice?["removed_at_date"]
            ?? body["removed_in_version"]
            ?? body["removed_at_date"];
        if (removal?.AsText is null && (notice is null || !YamlValues.IsTruthy(notice)))
        {
            return null;
        }

        var why = notice is YamlScalar { Kind: ScalarKind.String } ? notice : notice?["why"];
        return new(why?.AsText, (notice?["alternative"] ?? notice?["alternatives"])?.AsText, removal?.AsText);
    }
}
