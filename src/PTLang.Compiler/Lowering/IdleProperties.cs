using PTLang.Compiler.Binding;
using PTLang.Design.Basis;
using PTLang.Design.Floors;
using PTLang.Design.Punching;
using PTLang.Engine.Model;

namespace PTLang.Compiler.Lowering;

/// <summary>Warns of the properties that only the finished frame shows to be idle.</summary>
internal sealed class IdleProperties(FrameContext context, Reader top, Supports written, DesignBasis basis)
{
    private const string NoPunching = "where no column can punch";

    private readonly Frame frame = basis.Frame;

    public void Warn()
    {
        // What is idle in a frame that another is like may act in that other; and so may what the lines of a floor share.
        if (context.HasHeirs(context.Frame))
            return;
        if (basis.Criteria.Strips is { Layout: TendonSpread.Banded } && IsOfThisDirection("bundle"))
            top.NoEffect("in a band, whose spacing is not checked", "bundle");
        if (context.Line is not null)
            return;
        OfFrame();
        OfSupports();
        OfTendons();
    }

    private bool IsOfThisDirection(string name) =>
        context.Line is not { Along.Along: var along }
        || along.Settings.GetValueOrDefault(name) == top.Block.Settings.GetValueOrDefault(name);

    private void OfFrame()
    {
        if (!Enumerable.Range(0, frame.Supports.Count).Any(frame.MayPunch))
        {
            top.NoEffect(NoPunching, "gamma-v", "cross-steel", "cross-precompression");
            top.NoEffect($"{NoPunching}: PTLang takes it only for the drift of a slab's joints", "seismic-category", "drift-ratio", "sds");
        }

        if (frame.Supports.All(support => support.Column is null))
            top.NoEffect("without a column", "joint-zones");
        if (frame.Supports.All(support => support.Above is null))
            top.NoEffect("without a column above", "upper-columns");
        if (!frame.Members.SelectMany(member => member.Stretches()).Any(part => part.Start.IsFlanged || part.End.IsFlanged))
            top.NoEffect("without a flanged section", "axial-width");
        if (!frame.Tendons.Any(tendon => tendon.Strand.Bonded))
            top.NoEffect("without a bonded tendon", "strain-compatibility");
        if (context.Settings.Word("flat-slab") is not "EC2")
            return;
        if (frame.System is not StructuralSystem.TwoWay)
            top.NoEffect("outside a two-way frame", "flat-slab");
        if (!top.Has("line"))
            top.NoEffect("without 'flat-slab = TR43', whose rules alone limit the spacing of tendons", "bundle");
    }

    private void OfSupports()
    {
        bool HasColumn(int at) => frame.Supports[at].Column is not null;
        bool HasBearing(int at) => frame.Supports[at].Bearing > 0;
        Unless("support", HasColumn, "at a support without a column", "cross-moment", "l2-left", "l2-right", "overhang");
        Unless("support", frame.MayPunch, NoPunching, "cross-moment");
        Unless("support", at => !HasColumn(at), "at a column, which is cast with the member", "monolithic");
        Unless("support", HasBearing, "without a 'width'", "monolithic");
        Unless("crossbeam", at => !HasBearing(at), "at a support that has a 'width' of its own", "width");
        foreach (var studs in context.Sound("studs").Where(block => block.Generation == 0))
        {
            var places = studs.Settings.Values.SelectMany(setting => PlacesOf("studs", setting)).ToList();
            if (places.Count > 0 && !places.Exists(frame.MayPunch))
                context.Say(CompilerErrors.NoEffect, studs.Head, $"Studs have no effect {NoPunching}. For one-way shear, give 'stirrups'.");
        }
    }

    private void OfTendons()
    {
        var slab = !Enumerable.Range(0, frame.Members.Count).Any(frame.IsBeam);
        foreach (var (block, tendon) in context.Sound("tendon").Zip(frame.Tendons))
        {
            var read = context.Read(block, default);
            if (slab && context.Code.PrescribesSlabAnchorsOf(tendon.Strand))
                read.NoEffect("in a slab, where the code prescribes the bars behind single strands", "anchor-height");

            // With 'force = auto' it is the least number of strands.
            var sized = block.Settings.GetValueOrDefault("force")?.Place.Text is not "auto";
            if (sized && tendon.Strand is { Bonded: false, Duct: null } && frame.System is not StructuralSystem.TwoWay)
                read.NoEffect("on the checks of strand without a duct, outside a two-way frame", "count");
        }
    }

    /// <summary>A value that several supports share is idle only if it acts at none of them.</summary>
    private void Unless(string keyword, Func<int, bool> acts, string where, params string[] names)
    {
        foreach (var block in context.Sound(keyword))
        {
            bool IsIdle(string name) => block.Has(name) && PlacesOf(keyword, block.Settings[name]).ToList() is [_, ..] at && !at.Any(acts);
            context.Read(block, default).NoEffect(where, [.. names.Where(IsIdle)]);
        }
    }

    private IEnumerable<int> PlacesOf(string keyword, Setting setting) =>
        written.Merged(keyword).Index().Where(at => at.Item?.Block.Settings.Values.Contains(setting) is true).Select(at => at.Index);
}
