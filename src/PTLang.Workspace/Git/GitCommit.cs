using System.Globalization;

namespace PTLang.Workspace.Git;

public sealed record GitCommit(string Id, DateTimeOffset Date, string Author, string Subject)
{
    /// <summary>The options that make <c>git log</c> print what <see cref="Parse"/> reads, whatever the user has configured.</summary>
    internal static readonly string[] LogOptions =
    [
        "--format=%x00%H%x1f%aI%x1f%aN%x1f%s",
        "-z",
        "--root",
        "--no-show-signature",
        "--no-color",
        "--encoding=UTF-8",
    ];

    public string ShortId => Id[..7];

    internal static GitCommit Parse(string line)
    {
        var fields = line.Split('\x1f', 4);
        var date = DateTimeOffset.TryParse(fields[1], CultureInfo.InvariantCulture, out var read) ? read : DateTimeOffset.UnixEpoch;
        return new(fields[0], date, fields[2], fields[3]);
    }
}
