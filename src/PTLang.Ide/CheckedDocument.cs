using PTLang.Compiler.Binding;

namespace PTLang.Ide;

/// <summary>A document with the design of each sound frame.</summary>
public sealed class CheckedDocument(Document document, CheckedFile file, DesignCache designs)
{
    public Document Document => document;

    public CheckedFile File => file;

    /// <summary>Whether its results are still being worked out, so that it has only what the text gives.</summary>
    public bool IsPending { get; internal init; }

    public SourceText Source => Document.Source;

    public IReadOnlyList<Problem> Problems => field ??= Problem.In(this);

    public IReadOnlyList<FrameStatus> Frames => field ??= [.. FrameStatus.In(File)];

    public int InputErrors => File.InputDiagnostics.Count(diagnostic => diagnostic.IsError);

    internal FrameParts Parts => field ??= new(File);

    internal IReadOnlyList<DocumentFloor> Floors => field ??= [.. DocumentFloor.In(File)];

    /// <param name="name">Its own, or that of one of its strips.</param>
    internal DocumentFloor? Floor(string? name) => Floors.FirstOrDefault(floor => floor.Has(name));

    internal CheckedPlate? PlateOf(BoundStatement statement) =>
        File.Plates.FirstOrDefault(plate => plate.Source.Syntax == statement.Outermost.Syntax);

    internal CheckedFrame? Frame(string name) => File.Frames.FirstOrDefault(frame => frame.Name == name);

    /// <summary>Checks another text of this file. Only the frames that differ are analysed, and this document's designs stay.</summary>
    internal CheckedDocument Try(Document other, CancellationToken cancellation) => other.Check(Trials(), cancellation);

    /// <summary>A cache that starts with this document's designs, and leaves them as they are.</summary>
    internal DesignCache Trials() => designs.Copy();
}
