using System.Net;
using System.Text.RegularExpressions;
using BioSC.Tests.Support;

namespace BioSC.Tests.Reports;

/// <summary>Opens a page in headless Chromium.</summary>
internal static class Browser
{
    /// <summary>A script that names each label that meets another or leaves its chart, and a page that scrolls sideways.</summary>
    public const string Collisions = """
        const found = document.documentElement.scrollWidth > innerWidth ? ['the page is too wide'] : [];
        for (const chart of document.querySelectorAll('svg')) {
          const frame = chart.getBoundingClientRect();
          const labels = [...chart.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]).filter(([text]) => text);
          labels.forEach(([text, box], place) => {
            if (box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) found.push(`${text} is outside`);
            for (const [other, its] of labels.slice(0, place)) {
              if (box.left < its.right - 1 && its.left < box.right - 1 && box.top < its.bottom - 1 && its.top < box.bottom - 1) found.push(`${text} meets ${other}`);
            }
          });
        }
        return `${document.querySelectorAll('svg').length} charts: ${found.join('; ') || 'clear'}`;
        """;

    /// <summary>Runs the body of a function in the page, and gives what it returns.</summary>
    public static string Evaluate(string page, string script)
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("page.html", $"{page}<script>document.body.dataset.answer = (() => {{ {script} }})();</script>");
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            $"--user-data-dir={folder["profile"]}", "--window-size=1000,800", "--dump-dom", new Uri(path).AbsoluteUri,
        ];
        var result = OutsideProgram.Run("chromium", folder.Path, arguments);
        var answer = Regex.Match(result.Output, "<body data-answer=\"([^\"]*)\"");
        Assert.True(answer.Success, result.Error);
        return WebUtility.HtmlDecode(answer.Groups[1].Value);
    }
}
