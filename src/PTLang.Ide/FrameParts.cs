using PTLang.Compiler.Binding;
using PTLang.Compiler.Mapping;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Tendons;
using PTLang.Reports.Views;

namespace PTLang.Ide;

/// <summary>One member, support or tendon of one frame.</summary>
internal sealed record FramePart(CheckedFrame Frame, Site Site)
{
    public FrameView View => Frame.View();

    public string Name => Site.NameIn(View.Frame);

    public MemberResults Member => View.Results.Members[Site.Index];

    public SupportResults Support => View.Results.Supports[Site.Index];

    public StressedTendon Tendon => Frame.Design.Analysis.Tendons[Site.Index];

    public IEnumerable<Check> Checks => Frame.Design.Governing.Where(check => check.Site == Site);
}

/// <summary>What each statement of a file applies to. One that other frames inherit speaks for the frame that it stands in.</summary>
internal sealed class FrameParts(CheckedFile file)
{
    private readonly ILookup<int, CheckedFrame> frames = file.Frames.ToLookup(frame => frame.Source.Syntax.Span.Start);

    /// <summary>The designed frames of a declaration: one for a frame, and all of them for a floor.</summary>
    public IEnumerable<CheckedFrame> FramesOf(StatementSyntax declaration) => frames[declaration.Span.Start];

    public IReadOnlyList<FramePart> Of(BoundStatement statement) =>
        [
            .. from frame in FramesOf(statement.Outermost.Syntax)
            from part in frame.Source.Map.Parts
            where part.Syntax == statement.Syntax
            select new FramePart(frame, part.Site),
        ];

    /// <summary>Every value that the compiler read, whether or not its frame is sound.</summary>
    public IEnumerable<Input> Inputs =>
        file.Compilation.Frames.Select(frame => frame.Map)
            .Concat(file.Compilation.Plates.Select(plate => plate.Map))
            .SelectMany(map => map.Inputs);
}

internal static class CheckedFrames
{
    public static FrameView View(this CheckedFrame frame) =>
        new(frame.Design, frame.Source.Units, frame.Source.Title) { Source = frame.Source };

    public static PlateView View(this CheckedPlate plate) => new(plate, plate.Source.Units);

    /// <summary>"in B-C", or with the frame's name "in B-C of line-3".</summary>
    public static string PlaceOf(this CheckedFrame frame, Check check, bool named = false) =>
        check.Site.PhraseIn(frame.Design.Basis.Frame) + (named ? $" of {frame.Name}" : "");

    public static double Severity(this Check rated) => rated.Rating!.Value.Severity;

    public static string Ratio(this Check rated) => CheckMessages.Ratio(rated.Rating!.Value);
}
