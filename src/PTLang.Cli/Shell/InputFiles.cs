using PTLang.Compiler;
using PTLang.Compiler.Diagnostics;
using PTLang.Engine.Numerics;
using PTLang.Pipeline.Checking;
using PTLang.Syntax.Diagnostics;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Shell;

/// <summary>One file that the command line names.</summary>
/// <param name="Path">Null for standard input.</param>
internal sealed record InputFile(string? Path, DecodedText Content)
{
    public SourceText Source { get; } = new(Path ?? "<stdin>", Content.Text);

    /// <summary>Replaces the file's text, in its own encoding. Null if it is written; otherwise why not.</summary>
    public string? Save(string text) => Content.Lossy ? "it holds bytes that are not text" : SafeFile.Write(Path!, Content.Encode(text));
}

/// <summary>The files, folders and standard input that a command line names.</summary>
internal sealed class InputFiles
{
    private readonly Terminal terminal;

    public InputFiles(Terminal terminal, IEnumerable<string> paths)
    {
        this.terminal = terminal;
        var entries = paths.SelectMany(Expand).DistinctBy(entry => entry.Path is "-" ? "-" : DiskFiles.Instance.Identity(entry.Path));
        foreach (var (path, named) in entries)
        {
            var (content, problem) = path is "-" ? DiskFiles.Load(StandardStreams.Input()) : DiskFiles.Load(path, streams: named);
            if (content is null)
                Unreadable(path is "-" ? "<stdin>" : path, problem!);
            else
                Files.Add(new(path is "-" ? null : path, content));
        }
    }

    public List<InputFile> Files { get; } = [];

    /// <summary>One for each path that could not be read.</summary>
    public List<Diagnostic> Problems { get; } = [];

    public List<Compilation> Compile() => Each(Files, file => Compilation.Of(file.Source, DiskFiles.Instance));

    /// <summary>Compiles and checks every file. Those with mistakes keep their sound frames.</summary>
    /// <param name="needsFrames">Whether files that hold only declarations are not enough.</param>
    public IReadOnlyList<CheckedFile> Check(bool needsFrames)
    {
        var compilations = Compile();
        var (total, done) = (compilations.Sum(compilation => compilation.Frames.Count), 0);
        bool HasContent(Compilation file) =>
            file.HasErrors
            || file.Panels.Count + file.Plates.Count > 0
            || (!needsFrames && file.Tree.Items.Any(item => item is not VersionSyntax));
        const string Empty = "There is no frame here. 'ptlang new two-way' prints a file to start from.";
        if (total == 0 && Problems.Count == 0 && Files.Count > 0 && !compilations.Exists(HasContent))
            Problems.Add(FrameErrors.NoFrame.At(new(Files[0].Source, default), Empty));

        void Count() => terminal.Progress($"Checked {Interlocked.Increment(ref done)} of {total} frames");

        var files = Each(compilations, file => CheckOne(file, Count));
        terminal.EndProgress();
        return files;
    }

    /// <summary>For a command whose result is not the diagnostics: reports those of the input, and gives null if any is an error.</summary>
    public IReadOnlyList<CheckedFile>? CheckOrReport()
    {
        var files = Check(needsFrames: true);
        terminal.Report(Once(Problems.Concat(files.SelectMany(file => file.InputDiagnostics))));
        return Problems.Count > 0 || files.Any(file => file.HasErrors) ? null : files;
    }

    /// <summary>A file that several others import has its messages once.</summary>
    public static List<Diagnostic> Once(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.DistinctBy(one => (DiskFiles.Instance.Identity(one.Location.Source.Path), one.Location.Span, one.Message))];

    // For one small file, starting the threads would be a tenth of the run.
    private static List<TResult> Each<T, TResult>(List<T> files, Func<T, TResult> work) =>
        files is [var only] ? [work(only)] : [.. Threads.Each(files.Count, i => work(files[i]), CancellationToken.None)];

    // A file past a limit is refused at once, and not after the frames that came before the limit.
    private static CheckedFile CheckOne(Compilation file, Action done) =>
        file.Diagnostics.Any(diagnostic => diagnostic.Kind == LimitErrors.PastLimit)
            ? new(file, [], [])
            : CheckedFile.Of(file, null, done).Advised();

    private IEnumerable<(string Path, bool Named)> Expand(string path)
    {
        if (path is "-")
            return [(path, true)];
        try
        {
            if (!Directory.Exists(path))
                return DiskFiles.Matching(path) is { Count: > 0 } matches ? matches.Select(file => (file, false)) : [(path, true)];
            var found = DiskFiles.In(path).Select(file => (file, false)).ToList();
            if (found.Count == 0)
                Unreadable(path, "it is a folder with no .ptl file in it");
            return found;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            Unreadable(path, FileProblems.Of(fault));
            return [];
        }
    }

    private void Unreadable(string path, string problem) =>
        Problems.Add(LimitErrors.UnreadableFile(problem).At(new(new(path, ""), default)));
}
