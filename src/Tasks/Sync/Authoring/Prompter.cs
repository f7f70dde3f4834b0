namespace AnsibleDoc.Sync.Authoring;

/// <summary>Asks questions, a line for each answer. It throws <see cref="EndOfStreamException"/> when the answers run out.</summary>
internal sealed class Prompter(TextReader input, TextWriter output)
{
    public void Say(string line) => output.WriteLine(line);

    /// <summary>Asks until an answer has no fault. An empty answer accepts the offer.</summary>
    public string Ask(string question, string offer, Func<string, string?> faultOf)
    {
        while (true)
        {
            output.Write(offer == "" ? $"{question}: " : $"{question} [{offer}]: ");
            output.Flush();
            var answer = (input.ReadLine() ?? throw new EndOfStreamException(question.Trim())).Trim() is { Length: > 0 } given
                ? given
                : offer;
            if (faultOf(answer) is not { } fault)
            {
                return answer;
            }

            Say($"  {fault}");
        }
    }

    /// <summary>Asks for yes or no. With <paramref name="whyNotYes"/>, only no will do.</summary>
    public bool Confirm(string question, bool offer, string? whyNotYes = null) =>
        IsYes(
            Ask(
                question,
                offer ? "yes" : "no",
                answer =>
                    IsYes(answer) ? whyNotYes
                    : answer.ToLowerInvariant() is "n" or "no" or "false" ? null
                    : "Answer yes or no."
            )
        );

    private static bool IsYes(string answer) => answer.ToLowerInvariant() is "y" or "yes" or "true";
}
