using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;

namespace PTLang.Design.Assumptions;

/// <summary>Where plane sections do not stay plane, so that beam theory may fail a member but cannot pass it.</summary>
internal static class DeepBeams
{
    /// <summary>Point loads are heavy if, unfactored, they are this share of the design shear at the face.</summary>
    private const double Heavy = 0.25;

    private static readonly CheckKind[] BeamTheory =
    [
        CheckKind.Flexure,
        CheckKind.Shear,
        CheckKind.ShearSection,
        CheckKind.MinimumStirrups,
        CheckKind.StirrupSpacing,
    ];

    public static bool Voids(CheckKind kind) => BeamTheory.Contains(kind);

    /// <summary>The checks, less what a deep beam passed, and with a record of each heavy load that goes straight to a support.</summary>
    public static IEnumerable<Check> Mark(CheckContext frame, StrengthCase loads, IReadOnlyList<Check> checks)
    {
        var deep = frame.Members.Where(member => IsDeep(frame.Frame, member)).Select(Site.Member).ToHashSet();
        return checks
            .Where(check => check.Fails || !deep.Contains(check.Site) || !Voids(check.Kind))
            .Concat(
                frame
                    .Members.Where(member => !deep.Contains(Site.Member(member)))
                    .SelectMany(member => LoadsNearFaces(frame, loads, member))
            );
    }

    // ACI 318-19, 9.9.1.1(a), which takes in more members than Eurocode 2 does.
    // A cantilever is half a span, and a stub of slab that carries only itself and its floor load is no beam at all.
    public static bool IsDeep(Frame frame, int index)
    {
        var member = frame.Members[index];
        var stub = member.IsCantilever && !frame.IsBeam(index) && !frame.Loads.Any(load => load.Member == index && load.IsConcentrated);
        return !stub && frame.ClearLengthOf(index) <= (member.IsCantilever ? 2 : 4) * member.UsualDepth() + Tolerance.Length;
    }

    // ACI 318-19, 9.9.1.1(b)
    private static IEnumerable<Check> LoadsNearFaces(CheckContext frame, StrengthCase loads, int member)
    {
        var (stations, own) = (frame.Service[member].Stations, frame.Analysis.LoadsOn(member));
        if (!own.Any(load => load.IsConcentrated || load.IsPatch(frame.Frame)))
            yield break;
        foreach (var (end, face, inward) in new[] { (Side.Left, stations[0], 1), (Side.Right, stations[^1], -1) })
        {
            if (frame.Frame.SupportAt(member, end) is not { } support)
                continue;
            var section = face.Section.Section;
            bool IsNear(Load load) =>
                inward * (load.From - face.X) is > Tolerance.Length and var gap && gap <= 2 * section.Depth + Tolerance.Length;
            var near = own
                .Where(load => load.Form is (LoadForm.Point or LoadForm.Across) && IsNear(load))
                .Sum(load => Math.Abs(load.Start * load.Factor) * (load.Form is LoadForm.Across ? section.Tributary : 1));
            near += own
                .Where(load => load.IsPatch(frame.Frame))
                .Sum(load => load.ForceWithin(frame.Analysis, face.X, face.X + inward * 2 * section.Depth));
            double Shear(int sign) => sign * loads.Loads.Worst(face, Aim.AtShear(sign)).Effect.Shear;
            if (near > 0 && near >= Heavy * Math.Max(Shear(1), Shear(-1)))
            {
                yield return frame.NotChecked(
                    CheckKind.DeepBeam,
                    Site.Member(member),
                    $"a heavy point load stands within 2h of the face of {frame.Frame.Supports[support].Name}, which needs a strut-and-tie model"
                );
            }
        }
    }
}
