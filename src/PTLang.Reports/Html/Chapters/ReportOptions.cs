using PTLang.Reports.Html.Model;

namespace PTLang.Reports.Html.Chapters;

/// <summary>The git commit that the files stand at.</summary>
/// <param name="Changed">Whether any of them differs from it.</param>
public sealed record CommitStamp(string Commit, bool Changed)
{
    /// <summary>The files lie in a repository that could not be read.</summary>
    public static CommitStamp Unknown { get; } = new("not known", false);
}

/// <summary>An office's own Scriban template, in place of the built-in page.</summary>
public sealed record OfficeTemplate(string Path, string Text)
{
    /// <summary>How long it may run beyond the time that the report's size accounts for.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(10);
}

public sealed record ReportOptions
{
    /// <summary>The names that <see cref="Sections"/> takes, in the order of the report.</summary>
    public static IReadOnlyList<string> AllSections { get; } = [.. FrameSections.Ids, "source"];

    public static IReadOnlyList<string> BriefSections { get; } = ["summary", "diagrams", "steel"];

    public IReadOnlyList<string> Sections { get; init; } = AllSections;

    /// <summary>The working of each kind of check at each place; otherwise that of the worst of each kind, and of each failure.</summary>
    public bool AllWorkings { get; init; }

    /// <summary>Whether each floor is given in short, and like floors once, in place of a chapter for each of its frames.</summary>
    public bool PackagesFloors { get; init; }

    public IReadOnlyList<CommitStamp> Commits { get; init; } = [];

    public Logo? Logo { get; init; }

    public OfficeTemplate? Template { get; init; }

    /// <summary>It stands between the frames and the source.</summary>
    public Chapter? Revisions { get; init; }
}

/// <summary>An image that the page holds within itself. It is shown as an image, so a script in an SVG cannot run.</summary>
public sealed record Logo(string DataUri)
{
    /// <summary>Null unless the bytes are a PNG, a JPEG or an SVG.</summary>
    public static Logo? Of(byte[] bytes)
    {
        var type = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "png",
            [0xFF, 0xD8, 0xFF, ..] => "jpeg",
            _ => bytes.AsSpan(0, Math.Min(bytes.Length, 4096)).IndexOf("<svg"u8) >= 0 ? "svg+xml" : null,
        };
        return type is null ? null : new($"data:image/{type};base64,{Convert.ToBase64String(bytes)}");
    }
}
