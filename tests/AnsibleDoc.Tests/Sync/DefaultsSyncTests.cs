using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync;

[TestClass]
public sealed class DefaultsSyncTests
{
    private const string Port = "web_port:\n  description: The port.\n  type: int\n  default: 80";

    [TestMethod]
    [DataRow(true, "Auto", 81, 80, 81)]
    [DataRow(false, "Auto", 81, 80, 81)]
    [DataRow(true, "Auto", 80, 82, 82)]
    [DataRow(false, "Auto", 80, 82, 82)]
    [DataRow(true, "Auto", 83, 83, 83)]
    [DataRow(false, "Auto", 83, 83, 83)]
    [DataRow(true, "Defaults", 81, 82, 81)]
    [DataRow(false, "Defaults", 80, 82, 80)]
    [DataRow(true, "Spec", 81, 82, 82)]
    [DataRow(false, "Spec", 81, 80, 80)]
    public void AChangeReachesTheOtherSide(bool isHandWritten, string source, int inDefaults, int inSpec, int expected)
    {
        using var role = Agreed(isHandWritten);
        role.Properties["AnsibleDefaultsSource"] = source;
        role.Replace(Defaults, "80", $"{inDefaults}");
        role.Replace(Spec, "default: 80", $"default: {inSpec}");

        role.Build(expected == inDefaults ? [] : ["ANS4013"]);

        Assert.AreEqual(
            ($"web_port:  {expected} # mine\ndb:\n  web_port: 1\n", $"{expected}"),
            (role[Defaults], role.Field("web_port", "default"))
        );

        // The agreement was recorded, so the next change is again on one side.
        role.Properties.Remove("AnsibleDefaultsSource");
        role.Replace(Defaults, $"{expected}", "90");
        role.Build();
        Assert.AreEqual("90", role.Field("web_port", "default"));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void DifferentChangesFailAndNameBothPlaces(bool isHandWritten)
    {
        using var role = Agreed(isHandWritten);
        role.Replace(Defaults, "80", "81");
        role.Replace(Spec, "default: 80", "default: 82");

        var result = role.Build("ANS4003");

        Assert.IsEmpty(result.Written);
        var message = result.Diagnostics.Single(diagnostic => diagnostic.IsError).Message;
        Assert.IsTrue(
            message.Contains($"{Defaults}:1", StringComparison.Ordinal) && message.Contains($"{Spec}:", StringComparison.Ordinal),
            message
        );
    }

    [TestMethod]
    [DataRow(true, "80")]
    [DataRow(false, null)]
    public void AVariableThatLeftIsNeverBroughtBack(bool isHandWritten, string expected)
    {
        using var role = Agreed(isHandWritten);
        role[Defaults] = "db: {}\n";

        role.Build(isHandWritten ? ["ANS4006"] : []);

        Assert.AreEqual(("db: {}\n", expected), (role[Defaults], role.Field("web_port", "default")));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ADefaultThatLeftTheSpecLeavesBothAlone(bool isHandWritten)
    {
        using var role = Agreed(isHandWritten);
        role.Replace(Spec, "        default: 80\n", "");
        var (spec, defaults) = (role[Spec], role[Defaults]);

        role.Build();

        Assert.AreEqual((spec, defaults), (role[Spec], role[Defaults]));
    }

    [TestMethod]
    public void SidesThatNeverAgreedOnlyWarn()
    {
        using var role = new SyncedProject("web_port", "web_port: 81\n", Port);
        role.Build("ANS4004");
        role[Defaults] = "web_port: 82\n";

        role.Build("ANS4004");

        Assert.AreEqual(("web_port: 82\n", "80"), (role[Defaults], role.Field("web_port", "default")));
    }

    [TestMethod]
    [DataRow("\"80\"")]
    [DataRow("\"{{ web_base }}\"")]
    public void TheSameValueInOtherWordsIsNoDisagreement(string value)
    {
        using var role = new SyncedProject("web_port", $"web_base: 80\nweb_port: {value}\n", Port);

        role.Build();

        Assert.AreEqual("80", role.Field("web_port", "default"));
    }

    [TestMethod]
    public void ABlankBesideAnExpressionIsAnEdit()
    {
        using var role = new SyncedProject("web_command", "web_program: web\nweb_command: \"{{ web_program }}-v\"\n");
        role.Build();
        role.Replace(Spec, "}}-v", "}} -v");

        role.Build("ANS4013");

        Assert.Contains("{{ web_program }} -v", role[Defaults]);
    }

    [TestMethod]
    public void AValueThatCannotStandInTheOptionStaysOutOfIt()
    {
        using var role = Agreed(isHandWritten: true);
        role.Replace(Defaults, "80", "\"{{ 40 * 2 }}\"");

        role.Build("ANS4004");

        Assert.AreEqual("80", role.Field("web_port", "default"));
    }

    [TestMethod]
    public void OnlyADefaultThatIsNewSinceTheLockIsAdded()
    {
        using var role = new SyncedProject("web_port; web_name", "# Mine.\nweb_a: 1", Port);
        role.Build();
        Assert.AreEqual("# Mine.\nweb_a: 1", role[Defaults]);

        role.Replace(
            Spec,
            role.Field("web_name", "description") + "\n",
            string.Concat(Enumerable.Repeat("The site's name. ", 6)).Trim() + "\n        default: 'on'\n"
        );
        role.Build("ANS4013");

        Assert.AreEqual(
            "# Mine.\nweb_a: 1\n\n# The site's name. The site's name. The site's name. The site's name. The site's\n# name. The site's name.\nweb_name: \"on\"\n",
            role[Defaults]
        );
        Assert.IsNull(role.Field("web_name", "required"));
    }

    [TestMethod]
    public void ASpecFirstRoleWithTwoEntryPointsGetsItsDefaults()
    {
        using var role = new SyncedProject("web_port; web_db; web_motd");
        role.Reads("web_port; web_users", "tasks/stop.yml");
        role[Spec] = SpecOf(
            (
                "main",
                $$"""
                {{Port}}
                web_db:
                  description: The database.
                  type: dict
                  options:
                    host: {description: Its host., default: "no"}
                    name: {description: Its name.}
                web_motd: {description: [One., Two.], default: "a\nb\n"}
                """
            ),
            ("stop", Port + "\nweb_users: {description: Who., type: list, elements: dict, default: [{name: a, mode: '0755', ids: [1]}]}")
        );

        role.Build("ANS4013");

        Assert.AreEqual(
            """
            ---
            # The port.
            web_port: 80

            # The database.
            web_db:
              # Its host.
              host: "no"

            # One.
            # Two.
            web_motd: |
              a
              b

            # Who.
            web_users:
              - name: a
                mode: "0755"
                ids:
                  - 1

            """,
            role[Defaults]
        );

        role.Replace(Defaults, "80", "81");
        role.Replace(Spec, "default: \"no\"", "default: db1");
        role.Replace(Spec, "description: The database.", "description: The store.");
        role.Build("ANS4013");

        Assert.AreEqual(("81", "81"), (role.Field("web_port", "default"), role.Field("web_port", "default", "stop")));
        Assert.Contains("# The store.\nweb_db:\n  # Its host.\n  host: \"db1\"\n", role[Defaults]);
    }

    [TestMethod]
    [DataRow("web_port is defined", false)]
    [DataRow("web_port | default(8080)", false)]
    [DataRow("web_port | default(omit)", false)]
    [DataRow("web_port | default(80)", true)]
    public void ADefaultThatChangesTheRoleIsNotAdded(string read, bool isAdded)
    {
        using var role = new SyncedProject($"web_a; {read}", options: Port + "\nweb_a: {description: A., default: a}");

        role.Build(isAdded ? ["ANS4013"] : ["ANS4007", "ANS4013"]);

        Assert.AreEqual(isAdded, role.Parse(Defaults)["web_port"] is not null);
    }

    [TestMethod]
    public void APartialMappingThatItsSpecRefusesIsNotAdded()
    {
        using var role = new SyncedProject(
            "web_db",
            options: "web_db:\n  description: D.\n  type: dict\n  options:\n    a: {description: A., required: true}\n    b: {description: B., default: b}"
        );

        role.Build("ANS4007");

        Assert.IsNull(role[Defaults]);
    }

    [TestMethod]
    [DataRow("Auto", "First", null)]
    [DataRow("Spec", "First", "80")]
    [DataRow("Spec", "Last", "81")]
    public void EntryPointsThatDisagreeWarn(string source, string winner, string expected)
    {
        using var role = new SyncedProject("web_port");
        role.Reads("web_port", "tasks/stop.yml");
        role[Spec] = SpecOf(("main", Port), ("stop", Port.Replace("80", "81", StringComparison.Ordinal)));
        (role.Properties["AnsibleDefaultsSource"], role.Properties["AnsibleDefaultsWinner"]) = (source, winner);

        role.Build(expected is null ? ["ANS4005"] : ["ANS4005", "ANS4013"]);

        Assert.AreEqual(expected, role[Defaults] is null ? null : role.Parse(Defaults)["web_port"].AsText);
    }

    [TestMethod]
    [DataRow("\"{{ role_path }}/a\"", "web_x: \"{{ role_path }}/b\"\n")]
    [DataRow("!unsafe \"{{ .Name }}/a\"", "web_x: !unsafe \"{{ .Name }}/b\"\n")]
    public void OnlyTheUsersOwnUnsafeTagReachesTheDefaults(string value, string expected)
    {
        using var role = new SyncedProject("web_x", $"web_x: {value}\n");
        role.Build();
        role.Replace(Spec, "}}/a", "}}/b");

        role.Build("ANS4013");

        Assert.AreEqual(expected, role[Defaults]);
    }

    [TestMethod]
    [DataRow("defaults/main.yaml", "web_port: 80\n", "web_port: 81\n")]
    [DataRow("defaults/main/b.yml", "web_port: 80\n", "web_port: 81\n")]
    [DataRow("defaults/main.json", "{\"web_port\": 80}", "{\"web_port\": 81}")]
    public void EditsDefaultsWhereTheyAre(string path, string before, string after)
    {
        using var role = new SyncedProject("web_port; web_a | default('a')");
        (role[path], role["defaults/main/a.yml"]) = (before, "web_port: 1\n");
        role.Build();
        role.Replace(Spec, "default: 80", "default: 81");
        role.Build("ANS4013");
        Assert.AreEqual(after, role[path]);

        role.Replace(Spec, "      web_a:\n", "      web_a:\n        default: a\n");
        role.Build("ANS4013");

        Assert.AreEqual(("a", null, "web_port: 1\n"), (role.Parse(path)["web_a"].AsText, role[Defaults], role["defaults/main/a.yml"]));
    }

    [TestMethod]
    [DataRow("generated.yml", true)]
    [DataRow("../../../shared/web.yml", true)]
    [DataRow("../../../../outside.yml", false)]
    [DataRow("../tasks/generated.yml", false)]
    public void APropertyNamesTheFile(string name, bool isAllowed)
    {
        using var role = new SyncedProject("web_port", options: Port);
        role.Properties["AnsibleDefaultsFile"] = name;

        role.Build(isAllowed ? ["ANS4013"] : ["ANS4002"]);

        Assert.AreEqual((isAllowed, null), (role[$"defaults/{name}"] is not null, role[Defaults]));
    }

    [TestMethod]
    public void AFileFromAarDocFollowsTheSpecAndLosesNoVariable()
    {
        const string Header = "---\n# Automatically generated by aar-doc\n";
        using var role = new SyncedProject(
            "web_port; web_old; __web_a",
            Header + "# The port.\nweb_port: 1\nweb_old: 2\n",
            Port + "\nweb_a: {description: 'A. ***defaults_prefix:\"__\"***', default: a}"
        );
        role.Build("ANS4013", "ANS4013");
        role.Replace(Spec, "The port.", "The new port.");

        role.Build();

        Assert.AreEqual(Header + "# The new port.\nweb_port: 80\nweb_old: 2\n\n# A.\n__web_a: a\n", role[Defaults]);
    }

    [TestMethod]
    public void DescriptionsBecomeCommentsBesideTheUsersOwn()
    {
        using var role = new SyncedProject("web_port", "# Mine.\nweb_port: 80\n", Port);
        role.Properties["AnsibleDefaultsComments"] = "true";
        role.Build();
        role.Replace(Spec, "The port.", "The new port.");
        role.Build();
        Assert.AreEqual("# Mine.\n# The new port.\nweb_port: 80\n", role[Defaults]);

        role.Replace(Defaults, "new port", "best port");
        role.Replace(Spec, "new port", "old port");
        role.Build();

        Assert.AreEqual("# Mine.\n# The best port.\nweb_port: 80\n", role[Defaults]);
    }

    [TestMethod]
    public void WithTheStageOffAChangeWaits()
    {
        using var role = Agreed(isHandWritten: true);
        role.Replace(Spec, "default: 80", "default: 81");
        role.Properties["AnsibleGenerateDefaults"] = "false";
        Assert.IsEmpty(role.Build("ANS4004").Written);

        role.Properties.Remove("AnsibleGenerateDefaults");
        role.Build("ANS4013");

        Assert.AreEqual("81", role.Parse(Defaults)["web_port"].AsText);
    }

    private static SyncedProject Agreed(bool isHandWritten)
    {
        var role = new SyncedProject("web_port; db", "web_port:  80 # mine\ndb:\n  web_port: 1\n", isHandWritten ? Port : null);
        role.Build();
        return role;
    }
}
