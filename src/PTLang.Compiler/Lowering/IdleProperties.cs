using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Members;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Punching.Geometry;
using static PTLang.Compiler.Diagnostics.InputWarnings;
using static PTLang.Compiler.Schema.SupportKeys;

namespace PTLang.Compiler.Lowering;

/// <summary>Warns of the properties that only the finished frame shows to be idle.</summary>
internal sealed class IdleProperties(PropertyReader top, SupportLowering written, DesignBasis basis)
{
    private readonly FrameContext context = top.Context;
    private readonly Frame frame = basis.Frame;

    public void Warn()
    {
        // What is idle in a frame that another is like may act in that other.
        if (context.Inheritance.HasHeirs(context.Frame))
            return;
        if (basis.Criteria.Strips is { Layout: TendonSpread.Banded })
            top.ObjectTo(InBand, FrameKeys.Bundle);
        OfFrame();
        OfSupports();
        OfTendons();
    }

    private void OfFrame()
    {
        if (!Enumerable.Range(0, frame.Supports.Count).Any(frame.MayPunch))
        {
            top.ObjectTo(WithoutPunching, [.. top.Brought(PropertyUse.Punching), FrameKeys.CrossPrecompression]);
            top.ObjectTo(DriftWithoutPunching, FrameKeys.SeismicCategory, FrameKeys.DriftRatio, FrameKeys.Sds);
        }

        if (frame.Supports.All(support => support.Column is null))
            top.ObjectTo(WithoutColumn, FrameKeys.JointZones);
        if (frame.Supports.All(support => support.Above is null))
            top.ObjectTo(WithoutColumnAbove, FrameKeys.UpperColumns);
        var stretches = frame.Members.SelectMany(member => member.Stretches());
        if (top.Has(FrameKeys.AxialWidth) && !stretches.Any(part => part.Start.IsFlanged || part.End.IsFlanged))
            top.ObjectTo(WithoutFlange, FrameKeys.AxialWidth);
        if (!frame.Tendons.Any(tendon => tendon.Strand.Bonded))
            top.ObjectTo(WithoutBondedTendon, top.Brought(PropertyUse.BondedTendons));
        if (top.Brought(PropertyUse.FlatSlabRules) is not [var rules] || (top.Value(rules) as WordValue)?.Word != rules.Default)
            return;
        if (frame.System is not StructuralSystem.TwoWay)
            top.ObjectTo(OutsideTwoWay, rules);
        if (!top.Has(FrameKeys.Line))
            top.ObjectTo(WithoutFlatSlabRules, FrameKeys.Bundle);
    }

    private void OfSupports()
    {
        bool HasColumn(int at) => frame.Supports[at].Column is not null;
        bool HasBearing(int at) => frame.Supports[at].Bearing > 0;
        Unless(Keyword.Support, HasColumn, AtBareSupport, CrossMoment, L2Left, L2Right, Overhang);
        Unless(Keyword.Support, frame.MayPunch, WithoutPunching, CrossMoment);
        Unless(Keyword.Support, at => !HasColumn(at), CastWithColumn, Monolithic);
        Unless(Keyword.Support, HasBearing, WithoutBearing, Monolithic);
        Unless(Keyword.Crossbeam, at => !HasBearing(at), AtBearing, CrossbeamKeys.Width);
        foreach (var studs in context.Sound(Keyword.Studs).Where(studs => studs.Generation == 0))
        {
            var places = studs.Settings.Values.SelectMany(setting => PlacesOf(Keyword.Studs, setting)).ToList();
            if (places.Count > 0 && !places.Exists(frame.MayPunch))
                context.Say(studs.Head, IdleStuds);
        }
    }

    private void OfTendons()
    {
        var slab = !Enumerable.Range(0, frame.Members.Count).Any(frame.IsBeam);
        foreach (var (statement, tendon) in context.Sound(Keyword.Tendon).Zip(frame.Tendons))
        {
            if (slab && context.Code.PrescribesSlabAnchorsOf(tendon.Strand))
                context.Read(statement).ObjectTo(BehindSlabAnchors, TendonKeys.AnchorHeight);

            // With an automatic amount it is the least number of strands.
            var sized = new[] { TendonKeys.Force, TendonKeys.Strands }.All(key => context.Scope.Read(statement, key) is not WordValue);
            if (sized && tendon.Strand is { Bonded: false, Duct: null } && frame.System is not StructuralSystem.TwoWay)
                context.Read(statement).ObjectTo(WithoutDuct, TendonKeys.Count);
        }
    }

    /// <summary>A value that several supports share is idle only if it acts at none of them.</summary>
    private void Unless(Keyword keyword, Func<int, bool> acts, Wording objection, params PropertySchema[] keys)
    {
        foreach (var statement in context.Sound(keyword))
        {
            bool IsIdle(PropertySchema key) => statement[key] is { } own && PlacesOf(keyword, own).ToList() is [_, ..] at && !at.Any(acts);
            context.Read(statement).ObjectTo(objection, [.. keys.Where(IsIdle)]);
        }
    }

    private IEnumerable<int> PlacesOf(Keyword keyword, Setting setting) =>
        written.Merged(keyword).Index().Where(at => at.Item?.Statement.Settings.ContainsValue(setting) is true).Select(at => at.Index);
}
