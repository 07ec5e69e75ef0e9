using PTLang.Compiler;
using PTLang.Compiler.Binding;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Pipeline.Checking;
using PTLang.Syntax.Text;

namespace PTLang.Tests.Support;

/// <summary>A test is a small program.</summary>
internal static class Frames
{
    /// <summary>With its tendons sized.</summary>
    /// <param name="imports">Other files by name, which the text may import.</param>
    public static Compilation Compile(string text, params (string Path, string Text)[] imports) =>
        Compilation.Of(new("test.ptl", text), new MemoryFiles(imports)).Sized(new());

    /// <summary>For a text that must have no mistake.</summary>
    public static CheckedFile Check(string text, params (string Path, string Text)[] imports)
    {
        var file = CheckedFile.Of(Sound(Compile(text, imports)));
        Assert.Empty(file.Faults.Select(fault => fault.Message));
        return file;
    }

    /// <summary>The design of the text's last frame.</summary>
    public static FrameDesign Design(string text) => Sound(Compile(text)).Frames[^1].Basis!.Design();

    public static Compilation Sound(Compilation compilation)
    {
        Assert.False(
            compilation.HasErrors,
            string.Join(
                '\n',
                compilation
                    .Diagnostics.Where(diagnostic => diagnostic.IsError)
                    .Select(diagnostic =>
                        $"line {diagnostic.Location.Line}, '{diagnostic.Location.Text}': {diagnostic.Kind.Code} {diagnostic.Message}"
                    )
            )
        );
        return compilation;
    }

    internal sealed class MemoryFiles((string Path, string Text)[] files) : IFiles
    {
        private readonly SourceText[] sources = Array.ConvertAll(files, file => new SourceText(file.Path, file.Text));

        public string Locate(string importer, string relative) => relative;

        public string Identity(string path) => path;

        public FileText Read(string path) =>
            Array.Find(sources, source => source.Path == path) is { } source ? new(source) : new(null, "it does not exist");
    }
}
