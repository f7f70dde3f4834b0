using static AnsibleDoc.Tests.Docs.DocsProject;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public sealed class SiteTests
{
    private const string Enter = "\uE007";
    private const string Down = "\uE015";
    private const string Background = "getComputedStyle(document.body).backgroundColor";

    [TestMethod]
    public void SearchThemeAndPhoneLayoutWorkInABrowser()
    {
        using var project = Shop("html");
        project.Write("roles/base/defaults/main.yml", "# Shown as <img src=x onerror=alert(1)> at login.\nbase_motd: hello\n");
        project.Built("docs/site/index.html");
        using var browser = new Browser(project.PathOf("profile"));

        browser.Open(project.PathOf("docs/site/index.html"));
        browser.Type("#search", "listen on");
        browser.Find("#results a");
        Assert.AreEqual(
            "web_socket,web_address",
            browser.Evaluate("[...document.querySelectorAll('#results code')].map(code => code.textContent)")
        );
        browser.Type("#search", Down + Enter);
        browser.Find("#variable-web_address:target");

        browser.Type("#search", "motd");
        browser.Find("#results a[href='base.html#variable-base_motd']");
        Assert.Contains("<img src=x", browser.Evaluate("document.querySelector('#results').textContent"));
        browser.Type("#search", " (nowhere");
        Assert.AreEqual("Nothing matches.", browser.Evaluate("document.querySelector('#results').textContent"));

        var light = browser.Evaluate(Background);
        browser.Click("#theme");
        Assert.AreNotEqual(light, browser.Evaluate(Background));

        browser.EmulatePhone();
        browser.Open(project.PathOf("docs/site/web.html"));
        Assert.AreEqual("360", browser.Evaluate("document.documentElement.scrollWidth"));
    }
}
