using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Jinja.Reads;

/// <summary>Parses Jinja and finds what it reads. It never evaluates anything, and never throws.</summary>
internal static class JinjaScanner
{
    public static JinjaScan Template(string text, Delimiters? delimiters = null)
    {
        var faults = new List<JinjaFault>();
        var scan = new JinjaScan(text, TemplateParser.ParseTemplate(text, delimiters ?? Delimiters.Standard, faults), faults);
        new StatementWalker(scan).Walk(new Demand(Usage.None, IsResult: true));
        return scan;
    }

    /// <summary>A bare expression, as <c>when</c> takes.</summary>
    public static JinjaScan Expression(string text, bool isCondition = true)
    {
        var faults = new List<JinjaFault>();
        var scan = new JinjaScan(text, [new OutputStatement(TemplateParser.ParseExpression(text, faults))], faults);
        new StatementWalker(scan).Walk(isCondition ? Demand.Tested : Demand.Plain);
        return scan;
    }
}
