using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Docs;

/// <summary>Headless Chromium, through a ChromeDriver of our own on the loopback address.</summary>
internal sealed class Browser : IDisposable
{
    private readonly Process driver;
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false }) { Timeout = TimeSpan.FromMinutes(3) };
    private readonly string session;

    public Browser(string profile)
    {
        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            $"--user-data-dir={profile}",
            // Chromium refuses to start its sandbox as root.
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];
        var binary = Tool.Require("chromium");
        driver = Process.Start(Tool.Prepare(Tool.Require("chromedriver"), Path.GetTempPath(), "--port=0"));
        try
        {
            var port = Match.Empty;
            while (!port.Success)
            {
                port = Regex.Match(driver.StandardOutput.ReadLine(), @"successfully on port (\d+)");
            }

            client.BaseAddress = new Uri($"http://127.0.0.1:{port.Groups[1]}/");
            var options = new Dictionary<string, object>
            {
                ["goog:chromeOptions"] = new { binary, args = arguments },
                ["timeouts"] = new { @implicit = 60_000 },
            };
            session = $"session/{Post("session", new { capabilities = new { alwaysMatch = options } }).GetProperty("sessionId")}";
        }
        catch
        {
            driver.Kill(entireProcessTree: true);
            throw;
        }
    }

    public void Open(string file) => Post($"{session}/url", new { url = new Uri(file).AbsoluteUri });

    /// <summary>Waits for an element, and gives its address.</summary>
    public string Find(string selector) =>
        $"{session}/element/{Post($"{session}/element", new { @using = "css selector", value = selector }).EnumerateObject().Single().Value}";

    public void Type(string selector, string text) => Post($"{Find(selector)}/value", new { text });

    public void Click(string selector) => Post($"{Find(selector)}/click", new { });

    public string Evaluate(string expression) =>
        Post($"{session}/execute/sync", new { script = $"return String({expression})", args = Array.Empty<int>() }).GetString();

    public void EmulatePhone() =>
        Post(
            $"{session}/goog/cdp/execute",
            new
            {
                cmd = "Emulation.setDeviceMetricsOverride",
                @params = new
                {
                    width = 360,
                    height = 700,
                    deviceScaleFactor = 1,
                    mobile = true,
                },
            }
        );

    public void Dispose()
    {
        using (driver)
        using (client)
        {
            using var request = new HttpRequestMessage(HttpMethod.Delete, session);
            client.Send(request).Dispose();
            driver.Kill(entireProcessTree: true);
        }
    }

    private JsonElement Post(string path, object body)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path)
        {
            Content = new StringContent(JsonSerializer.Serialize(body), Encoding.UTF8, "application/json"),
        };
        using var response = client.Send(request);
        var value = JsonSerializer.Deserialize<JsonElement>(response.Content.ReadAsStream()).GetProperty("value");
        Assert.IsTrue(response.IsSuccessStatusCode, $"{path}: {value}");
        return value;
    }
}
