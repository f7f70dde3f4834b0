namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public class DescriptionTests
{
    private const string Phrase = "The admin user.";

    [TestMethod]
    [DataRow("# Who may log in,\n# and nobody else.\nweb_admin_user: a # not this", "Who may log in, and nobody else.")]
    [DataRow("web_admin_user: a  # Who logs in. # noqa var-naming", "Who logs in.")]
    [DataRow("# A comment.\n# @var web_admin_user:description: Annotated.\nweb_admin_user: a", "Annotated.")]
    [DataRow("# .. envvar:: web_admin_user [[[\n#\n# Uses ``sudo``.\n#\n# Second.\nweb_admin_user: a", "Uses C(sudo).\n\nSecond.")]
    [DataRow("# title: User\n# description: From docsible.\n# required: false\nweb_admin_user: a", "From docsible.")]
    [DataRow("# Who logs in.\n# Example:\n# web_admin_user:\n#   - ann\nweb_admin_user: []", "Who logs in.")]
    [DataRow("# Copyright 2020 Acme\n# SPDX-License-Identifier: MIT\nweb_admin_user: a", Phrase)]
    [DataRow("# ------\n# Users\n# ------\nweb_admin_user: a", Phrase)]
    [DataRow("### Accounts\nweb_admin_user: a\nweb_other: b", Phrase)]
    [DataRow("# web_old_user: root\nweb_admin_user: a", Phrase)]
    [DataRow("# defaults file for web\nweb_admin_user: a", Phrase)]
    [DataRow("# Far away.\n\nweb_admin_user: a", Phrase)]
    [DataRow("motd: |\n  # Not a comment.\nweb_admin_user: a", Phrase)]
    [DataRow("# Set this to add an account.\n# web_admin_user: ann\n", "Set this to add an account.")]
    public void ComesFromTheDefaultsFile(string defaults, string expected) =>
        Assert.AreEqual(
            expected,
            WebRole.Analyze("- debug: msg={{ web_admin_user }}\n@defaults/main.yml\n" + defaults).Variables["web_admin_user"].Description
        );

    [TestMethod]
    public void ComesFromATaskFilesHeader()
    {
        var analysis = WebRole.Analyze(
            "- ping:\n@tasks/rotate.yml\n# Rotates the keys.\n#\n# Variables:\n#   - who (str): Whose keys,\n#     by login.\n#   days - How long they last\n- debug: msg={{ who }}{{ days }}"
        );
        Assert.AreEqual(
            ("Whose keys, by login.", "How long they last"),
            (analysis.Variables["who"].Description, analysis.Variables["days"].Description)
        );
        Assert.AreEqual("Rotates the keys", analysis.EntryPoints[1].ShortDescription);
    }

    [TestMethod]
    [DataRow("galaxy_info: {description: Serves pages. And more., author: Web team}", "Serves pages", "Web team")]
    [DataRow("galaxy_info: {description: your role description, author: your name}", "Runs the web role", "")]
    public void AnEntryPointTakesItsWordsFromMetaAndNeverFromTheCollection(string meta, string summary, string author)
    {
        var galaxy = "namespace: acme\nname: site\ndescription: Everything for the site\nauthors: [Site team]";
        var main = WebRole.Analyze($"- ping:\n@meta/main.yml\n{meta}\n@../../galaxy.yml\n{galaxy}").EntryPoints[0];
        Assert.AreEqual((summary, author), (main.ShortDescription, string.Concat(main.Authors)));
    }
}
