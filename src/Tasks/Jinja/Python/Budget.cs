using System.Text;
using AnsibleDoc.Text;

namespace AnsibleDoc.Jinja.Python;

/// <summary>Ends a render. The renderer adds the place.</summary>
internal class JinjaException(string message) : Exception(message);

/// <summary>What the render on this thread may still use. Work is paid for before it is done, so no template can hang a build or fill the memory.</summary>
internal static class Budget
{
    private const int CharactersPerStep = 64;
    private const int StepsPerFile = 1000;
    private const int LongestFileName = 1024;

    [ThreadStatic]
    private static long steps;

    [ThreadStatic]
    private static int depth;

    public static T Run<T>(Func<T> render)
    {
        var outer = (steps, depth);
        (steps, depth) = (0, 0);
        try
        {
            return render();
        }
        finally
        {
            (steps, depth) = outer;
        }
    }

    public static void Spend(long count = 1)
    {
        steps += Math.Clamp(count, 0, int.MaxValue);
        if (steps > Limits.TemplateSteps)
        {
            throw Past($"{Limits.TemplateSteps} steps", "a huge range, or loops within loops");
        }
    }

    /// <summary>Pays for making or reading a text of some length.</summary>
    public static void SpendOnText(long length)
    {
        AllowText(length);
        Spend(length / CharactersPerStep);
    }

    public static void SpendOnSearch(string text, string sought) =>
        Spend((long)text.Length / CharactersPerStep * (1 + (sought.Length / CharactersPerStep)));

    /// <summary>Pays for finding a file. The disk is asked about each part of its name, so a long one is refused.</summary>
    public static string SpendOnFile(string name)
    {
        Spend(StepsPerFile + (Math.Min(name.Length, LongestFileName) * CharactersPerStep));
        return name.Length <= LongestFileName
            ? name
            : throw Past($"{LongestFileName} characters in a file's name", "a text that is repeated");
    }

    public static void AllowText(long length)
    {
        if (length > Limits.FileBytes)
        {
            throw Past($"{Limits.FileBytes >> 20} MB of text", "a text that is repeated or doubled");
        }
    }

    /// <summary>Goes one level into a macro, an include or a nested value.</summary>
    public static Level Descend()
    {
        Spend();
        return ++depth <= Limits.ExpressionDepth ? default : throw TooDeep();
    }

    /// <summary>Each level may hold a deep expression, so the count of levels alone does not bound the stack.</summary>
    public static void CheckStack()
    {
        if (!System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw TooDeep();
        }
    }

    private static JinjaException TooDeep() =>
        Past($"{Limits.ExpressionDepth} nested macros, includes or values", "one that calls, includes or holds itself");

    private static JinjaException Past(string limit, string cause) => new($"the template is past the limit of {limit}. Look for {cause}");

    internal readonly struct Level : IDisposable
    {
        public void Dispose() => depth--;
    }
}

/// <summary>Text under construction, paid for as it grows.</summary>
internal sealed class TextBuffer
{
    private readonly StringBuilder text = new();

    public int Length => text.Length;

    public static string Join(string separator, IEnumerable<string> parts)
    {
        var (buffer, before) = (new TextBuffer(), "");
        foreach (var part in parts)
        {
            buffer.Add(before).Add(part);
            before = separator;
        }

        return buffer.ToString();
    }

    public static string Repeat(string part, long count)
    {
        count = part.Length == 0 ? 0 : Math.Clamp(count, 0, int.MaxValue);
        Budget.SpendOnText(part.Length * count);
        return new StringBuilder().Insert(0, part, (int)count).ToString();
    }

    public TextBuffer Add(ReadOnlySpan<char> part)
    {
        Budget.AllowText((long)text.Length + part.Length);
        Budget.SpendOnText(part.Length);
        text.Append(part);
        return this;
    }

    public override string ToString() => text.ToString();
}
