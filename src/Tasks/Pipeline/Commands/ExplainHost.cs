using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline.Output;
using AnsibleDoc.Pipeline.Planning;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Inventories;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Commands;

/// <summary><c>Explain</c> for a variable, a host, or both.</summary>
internal static class ExplainHost
{
    public static bool IsAskedFor(BuildSettings settings) => settings.IsSet(Properties.Variable) || settings.IsSet(Properties.Host);

    public static BuildReport Run(BuildContext context)
    {
        var project = new Project(context);
        if (project.IsBroken)
        {
            return Reporter.Report(context, Outcome.Of(project, []));
        }

        var loaded = LoadedProject.Open(project);
        var (view, name, host) = (loaded.NewView(), project.Settings.Get(Properties.Variable), project.Settings.Get(Properties.Host));

        // Any role may be the one that marks a name as secret.
        List<Secrets> secrets =
        [
            new Secrets(),
            .. project.Layout.Roles.Concat(project.Layout.Installed).Select(role => RoleSecrets.Of(loaded.Roles.Load(role))),
        ];
        var trace = new VariableTrace(view, value => Show(value, secrets));
        var lines = host is null ? [.. trace.Everywhere(name!)] : Describe(trace, view, name, host);
        if (lines.Count == 0)
        {
            var hint = Spelling.DidYouMean(host!, view.Inventories.SelectMany(inventory => inventory.Hosts).Select(known => known.Name));
            var unknown = Codes.BadSetting.At(
                context.Request.ProjectLocation,
                $"AnsibleHost names '{host}', which is in no inventory of the project.{hint} The hosts of a dynamic inventory cannot be known."
            );
            return Reporter.Report(context, Outcome.Of(project, [new WorkResult { Diagnostics = [unknown] }]));
        }

        context.Log.Text(Detail.Summary, string.Join('\n', lines));
        return Reporter.Report(context, Outcome.Of(project, []));
    }

    private static List<string> Describe(VariableTrace trace, ProjectView view, string? name, string hostName) =>
        [
            .. from inventory in view.Inventories
            from host in inventory.Hosts
            where host.Name == hostName
            from line in name is null ? trace.AllOf(inventory, host) : trace.ForHost(name, inventory, host)
            select line,
        ];

    private static string Show(GivenValue given, List<Secrets> policies)
    {
        if (given.Value is not { } value)
        {
            return "known only in a run";
        }

        var hiding = policies.FindAll(secrets => secrets.Hides(given.Name, value));
        return policies[0].Show(given.Name, hiding.Aggregate(value, (masked, secrets) => secrets.Mask(given.Name, masked)));
    }
}
