using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>A family of names that a <c>varnames</c> lookup asks for, with <c>*</c> for each part that varies.</summary>
internal sealed record NamePattern(string Text, JinjaSource Source, Expr At)
{
    /// <summary>A pattern that is all anchors and dots becomes a wildcard pattern; anything finer is widened.</summary>
    public static string FromRegex(string regex)
    {
        var body = regex.TrimStart('^').TrimEnd('$');
        var plain = body.TakeWhile(letter => char.IsLetterOrDigit(letter) || letter == '_').Count();
        var tail = new string([.. body[plain..].Reverse().TakeWhile(letter => char.IsLetterOrDigit(letter) || letter == '_').Reverse()]);
        var pattern =
            $"{(regex.StartsWith('^') ? "" : "*")}{body[..plain]}{(plain < body.Length ? "*" + tail : "")}{(regex.EndsWith('$') ? "" : "*")}";
        return pattern.Replace("**", "*", StringComparison.Ordinal);
    }
}
