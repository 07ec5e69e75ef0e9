using PTLang.Syntax.Text;

namespace PTLang.Syntax.Diagnostics;

/// <summary>Input that is refused for its size, or that cannot be read at all.</summary>
public static class LimitErrors
{
    public static readonly DiagnosticKind PastLimit = new(
        "PT1009", Severity.Error, "Past a limit",
        $"A file may have 16 MB, {InputLimits.Nesting} levels of nesting, imports {InputLimits.ImportDepth} deep, {InputLimits.Spans} "
            + "spans in a frame, "
            + "1,000 divisions, 10,000 frames and 5 million design points. Split the work over several frames or files."
    );
    public static readonly DiagnosticKind Unreadable = new(
        "PT1010", Severity.Error, "A file that cannot be read",
        "The path must name a text file that you may read. UTF-8, UTF-16 and Windows-1252 are all understood."
    );

    public static readonly Message
        FileSize = Past("This file is larger than 16 MB"),
        Nesting = Past($"This is nested more than {InputLimits.Nesting} levels deep"),
        LikeDepth = Past($"'like' is nested more than {InputLimits.Nesting} levels deep here"),
        ImportDepth = Past($"Imports go more than {InputLimits.ImportDepth} deep here"),
        LabelParts = Past("This label has more than 1,000 parts"),
        Spans = Past($"This frame has more than {InputLimits.Spans} spans"),
        Frames = Past("This file has more than 10,000 frames"),
        FramesOfFloor = Past("With this floor the file has more than 10,000 frames"),
        DesignPoints = Past("This file has more than 5 million design points", " Lower 'divisions', or split the file."),
        Places = Past("This file's statements apply to more than 5 million places in all", " Split the file."),
        RepeatedText = Past("Written out for each frame and member that uses it, this file's text would pass 50 MB", " Split the file.");

    public static Message Statements(int most, string keyword) => Past($"This makes more than {most} '{keyword}' statements in a frame");
    public static Message OfPlan(int most, string what, string advice) => Past($"This floor has more than {most:N0} {what}", $" {advice}");
    public static Message Segments(int most) => Past($"This makes more than {most} segments in a member");
    public static Message Loads(int most) => Past($"This makes more than {most} loads on a member");
    public static Message Alternatives(int most) => Past($"This makes more than {most} choices among alternative loads");
    public static Message Bars(int most) => Past($"This makes more than {most} 'bars' on a member or at a support");
    internal static Message StrayLines =>
        PastLimit.Says("Reading stops here, after 10,000 lines that are neither properties nor statements. Is this a PTLang file?");
    internal static Message Mistakes => PastLimit.Says("Reading stops here, after 1,000 errors. Is this a PTLang file?");

    public static Message UnreadableFile(string? problem) => Unreadable.Says($"This cannot be read: {problem}.");
    public static Message UnreadableImport(string path, string? problem) =>
        Unreadable.Says($"{Spelling.Quote(path)} cannot be imported: {problem}.");
    public static Message ForeignImport(string path) => UnreadableImport(path, "it is not a PTLang file");

    private static Message Past(string fact, string advice = "") => PastLimit.Says($"{fact}, which is the limit.{advice}");
}
