using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Design.Tendons;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;
using static PTLang.Compiler.Schema.ProfileKeys;

namespace PTLang.Compiler.Lowering.Tendons;

/// <summary>What is wrong with where one tendon lies in the concrete.</summary>
internal sealed class TendonPlacement(Frame frame, PropertyReader tendon, ProfileStatements profiles)
{
    private readonly FrameContext context = tendon.Context;

    public void Check(LaidTendon laid)
    {
        var tail = laid.Stranded is Side.Left ? TendonKeys.TailLeft : TendonKeys.TailRight;
        if (laid.Stranded is not null)
            tendon.Say(tendon.Has(tail) ? tail : TendonKeys.Tail, TendonErrors.TailMissesCentroid);
        foreach (var (before, after) in laid.Tendon.Runs.Zip(laid.Tendon.Runs.Skip(1)))
            CheckStep(before, after);
        foreach (var run in laid.Tendon.Runs)
            CheckInside(run);
    }

    private PropertyReader ProfileOf(TendonRun run) => profiles.ReaderOf(run.Member, tendon.Statement.Name);

    private void CheckStep(TendonRun before, TendonRun after)
    {
        var (from, to) = (frame.Members[before.Member].SoffitElevation, frame.Members[after.Member].SoffitElevation);
        var (step, support) = (after.Profile.Left + to - before.Profile.Right - from, frame.Supports[frame.LeftSupportOf(after.Member)]);
        if (Math.Abs(step) > 100 * Tolerance.Length && !support.IsSplit)
            ProfileOf(after).Say(Left, TendonErrors.Steps(support, up: step > 0, context.Size(Math.Abs(step))));
    }

    // Only a parabola, a tilt or a straight tail can pass the heights that it is drawn through.
    private static bool IsBetweenSoundHeights(TendonRun run, Member member) =>
        run is { StraightFrom: null, Profile: { Shape: not ProfileShape.Parabola, Tilt: 0 } profile }
        && member is { Segments.Count: 0, Gap: null }
        && Array.TrueForAll(profile.Shape.In(member), level => profile.At(level) >= 0 && profile.At(level) <= member.Section.Depth);

    private void CheckInside(TendonRun run)
    {
        var member = frame.Members[run.Member];
        if (IsBetweenSoundHeights(run, member))
            return;
        var height = ProfileCurve.Of(run, member);
        if (member.Segments.Count == 0 && height.Extremes() is { Least.Value: >= 0 } range && range.Greatest.Value <= member.Section.Depth)
            return;

        var (geometry, profile) = (new MemberGeometry(frame, run.Member), ProfileOf(run));
        foreach (var face in Faces.Both)
        {
            var surface = geometry.Along(section => face is Face.Top ? section.Top : section.Bottom).Over(run.From, run.To);
            if (((surface - height) * face.Sagging()).Extremes().Greatest is not { Value: > Tolerance.Length } outside)
                continue;
            PropertySchema[] likely =
                outside.X < member.Length / 8 ? [Left, Mid, Low]
                : outside.X > 7 * member.Length / 8 ? [Right, Mid, Low]
                : [Low, Mid, Left, Right];
            context.Say(
                likely.FirstOrDefault(profile.Has) is { } key ? profile.PlaceOf(key) : tendon.Statement.Head,
                TendonErrors.LeavesConcrete(tendon.Statement.Name, member, context.Distance(outside.X), context.Size(outside.Value), face)
            );
        }
    }
}
