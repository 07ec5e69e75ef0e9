using PTLang.Compiler;
using PTLang.Compiler.Lowering.Tendons;
using PTLang.Design.Basis;
using PTLang.Design.Floors;
using PTLang.Design.Floors.Geometry;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Floors.Strips;
using PTLang.Design.Floors.TakeDown;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Automatic;
using PTLang.Design.Tendons.Placing;
using PTLang.Engine.Frames;
using PTLang.Engine.Model;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Plates.Solving;

namespace PTLang.Pipeline.Checking;

internal delegate AutoResult Sizer(DesignBasis basis, ValueList<TendonPlan> plans, CancellationToken cancellation);

/// <summary>
/// The sized tendons and the designs of one file's latest text. A frame is a value, so one that an edit leaves as it was is not worked
/// out again. Whoever follows a file from text to text owns one of these.
/// </summary>
public sealed class DesignCache
{
    private const int MostFactors = 4;

    private readonly RecentResults<DesignBasis, FrameAnalysis> analyses = new();
    private readonly RecentResults<DesignBasis, StripDesign> strips = new();
    private readonly RecentResults<DesignBasis, FrameDesign> designs = new();
    private readonly RecentResults<(FloorPlan, ValueList<DesignBasis>), FloorDesign> floors = new();

    private readonly RecentResults<Plate, MeshedPlate> meshes = new();
    private readonly RecentResults<(PlateFloor, ValueList<DesignBasis>), PlateDesign> plates = new();
    private readonly RecentResults<(PlateFloor, ValueList<DesignBasis>), PlateResults> solutions = new();
    private readonly RecentResults<(PlateFloor, ValueList<DesignBasis>, ValueList<ValueList<TendonPlan>>), CorrectedPlate> corrections =
        new();

    /// <summary>Whether it serves one run of a command, which has no use for a factor once its floor is designed.</summary>
    internal bool IsForOneRun { get; init; }

    public int Count => designs.Count + strips.Count;

    internal RecentResults<(DesignBasis, ValueList<TendonPlan>, PlacingSteps), AutoResult> Sizes { get; } = new();

    /// <summary>By all that decides the reactions of a frame, or of a floor of frames.</summary>
    internal RecentResults<object, LoadTakeDown> TakeDowns { get; } = new();

    /// <summary>A test puts its own here, to watch the sizing or to hold it up.</summary>
    internal Sizer Size { get; init; } = (basis, plans, cancellation) => new AutoDesign(basis, plans, cancellation).Exact();

    /// <summary>The same for a plate's mesh and its factor.</summary>
    internal Func<Plate, CancellationToken, PlateStiffness> Factor { get; init; } = (plate, cancellation) => new(plate, cancellation);

    /// <summary>One that starts with these results, for a trial text that must not push them out.</summary>
    public DesignCache Copy()
    {
        var copy = new DesignCache();
        Sizes.CopyTo(copy.Sizes);
        TakeDowns.CopyTo(copy.TakeDowns);
        analyses.CopyTo(copy.analyses);
        strips.CopyTo(copy.strips);
        designs.CopyTo(copy.designs);
        floors.CopyTo(copy.floors);
        meshes.CopyTo(copy.meshes);
        plates.CopyTo(copy.plates);
        solutions.CopyTo(copy.solutions);
        corrections.CopyTo(copy.corrections);
        return copy;
    }

    internal FrameDesign DesignOf(DesignBasis basis, CancellationToken cancellation) =>
        designs.Of(basis, basis.Frame.Name, () => basis.Design(cancellation));

    /// <summary>If any of its frames has changed, all its joints are designed afresh, since each depends on two frames.</summary>
    internal FloorDesign DesignOf(FloorPlan plan, IReadOnlyList<DesignBasis> bases, CancellationToken cancellation)
    {
        FloorDesign? fresh = null;
        var design = floors.Of((plan, [.. bases]), bases[0].Frame.Name, () => fresh = FromStrips(plan, bases, cancellation));
        // The next change to the floor will want its parts again.
        foreach (var basis in fresh is null ? bases : [])
        {
            analyses.Keep(basis.Frame.Name);
            strips.Keep(basis.Frame.Name);
        }
        return design;
    }

    /// <summary>An edit to a load or a tendon leaves the mesh and its factor as they are.</summary>
    internal PlateDesign DesignOf(CompiledPlate plate, CancellationToken cancellation) =>
        DesignOf(plate, [.. plate.Frames.Select(frame => frame.Basis!)], cancellation);

    internal PlateDesign DesignOf(CompiledPlate plate, ValueList<DesignBasis> bases, CancellationToken cancellation)
    {
        Meshed(plate, cancellation);
        return plates.Of((plate.Floor, bases), plate.Name, () => PlateDesign.Of(ResultsOf(plate, bases, cancellation), cancellation));
    }

    /// <summary>The plate's correction of the tendons that its strips' frames found; null for a plan that is no floor.</summary>
    internal CorrectedPlate? Corrected(CompiledPlate plate, ValueList<ValueList<TendonPlan>> plans, CancellationToken cancellation)
    {
        DesignBasis BasisOf(int strip, ValueList<TendonPlan> own) => plate.Strips[strip].Frame.BasisWith(own);
        ValueList<DesignBasis> BasesOf(IEnumerable<ValueList<TendonPlan>> all) => [.. all.Select((own, strip) => BasisOf(strip, own))];
        try
        {
            plans = [.. UsualSizing.Whole(plate, plans)];
            var first = BasesOf(plans);
            var corrected = corrections.Of((plate.Floor, first, plans), plate.Name, () =>
                new PlateCorrection(BasisOf, cancellation) { Placed = found => UsualSizing.Whole(plate, found) }.Of(
                    new(plate.Floor, StripsOf(plate, first), Meshed(plate, cancellation), cancellation),
                    plans
                )
            );
            solutions.Of((plate.Floor, BasesOf(corrected.Plans)), plate.Name, () => corrected.Results);
            return corrected;
        }
        catch (PlanFaultException)
        {
            return null;
        }
    }

    internal PlateResults ResultsOf(CompiledPlate plate, ValueList<DesignBasis> bases, CancellationToken cancellation) =>
        solutions.Of((plate.Floor, bases), plate.Name, () =>
            new(plate.Floor, StripsOf(plate, bases), Meshed(plate, cancellation), cancellation)
        );

    /// <summary>A building has no room for the factor of every floor. Each may go once no later floor has the same plan.</summary>
    internal static bool CanRelease(Compilation building, CompiledPlate done) =>
        building.Plates.Count > MostFactors
        && ReferenceEquals(building.Plates.LastOrDefault(plate => plate.Floor.Plate.Equals(done.Floor.Plate))?.Floor, done.Floor);

    internal void Release(Compilation building, CompiledPlate done)
    {
        foreach (var meshed in IsForOneRun && CanRelease(building, done) ? meshes.Of(done.Name) : [])
            meshed.Solver.Release();
    }

    /// <summary>Meshes and factors a plate before it is wanted. What is wrong with its plan is said when it is.</summary>
    internal void Prepare(CompiledPlate plate, CancellationToken cancellation)
    {
        try
        {
            Meshed(plate, cancellation);
        }
        catch (PlanFaultException) { }
    }

    private static (StripFrame, DesignBasis)[] StripsOf(CompiledPlate plate, ValueList<DesignBasis> bases) =>
        [.. plate.Strips.Select(strip => strip.Shape).Zip(bases)];

    // The views of an earlier text may outlive it, and a large floor has no room for two factors.
    private MeshedPlate Meshed(CompiledPlate plate, CancellationToken cancellation) =>
        meshes.Of(plate.Floor.Plate, plate.Name, () =>
        {
            foreach (var earlier in meshes.Of(plate.Name))
                earlier.Solver.Release();
            return new(Factor(plate.Floor.Plate, cancellation));
        });

    private FloorDesign FromStrips(FloorPlan plan, IReadOnlyList<DesignBasis> bases, CancellationToken cancellation) =>
        FloorDesign.Of(
            plan,
            bases,
            basis => analyses.Of(basis, basis.Frame.Name, basis.Analyse),
            (basis, analysis) => strips.Of(basis, basis.Frame.Name, () => basis.Reinforce(analysis, cancellation)),
            cancellation
        );

    internal void Forget(Compilation text)
    {
        analyses.Forget(text);
        strips.Forget(text);
        designs.Forget(text);
        floors.Forget(text);
        meshes.Forget(text);
        plates.Forget(text);
        solutions.Forget(text);
        corrections.Forget(text);
    }
}
