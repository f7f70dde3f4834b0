using System.Text;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>Does for the console what <see cref="InertLog"/> does for a log: a question may quote a user's comment.</summary>
internal sealed class InertWriter(TextWriter console) : TextWriter
{
    public override Encoding Encoding => console.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string? value) => console.Write(LogText.Inert(value ?? ""));

    public override void WriteLine() => console.WriteLine();

    public override void WriteLine(string? value) => console.WriteLine(LogText.Inert(value ?? ""));

    public override void Flush() => console.Flush();
}
