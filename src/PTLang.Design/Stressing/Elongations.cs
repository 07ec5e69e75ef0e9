using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Stressing;

/// <summary>The elongations read on site against the calculated ones.</summary>
internal sealed class Elongations(CheckContext frame, int index, double tolerance)
{
    /// <summary>Strands whose elongations are within this share of each other have one.</summary>
    private const double Alike = 0.01;

    private readonly StressedTendon tendon = frame.Analysis.Tendons[index];
    private readonly Measurement[] measurements = [.. frame.Criteria.Measurements.Where(measurement => measurement.Tendon == index)];

    public IEnumerable<Check> Checks()
    {
        bool Differs(TendonLength length) =>
            length.Tendon == index
            && (length.IsCut || Math.Abs(length.Stressed.JackedElongation - tendon.JackedElongation) > Alike * tendon.JackedElongation);
        if (measurements.Length > 0 && tendon.Pulls.Count > 0 && frame.OnPlate && frame.Analysis.Lengths.Any(Differs))
        {
            yield return NotChecked("its strands differ in length or in their curves; compare each reading with the stressing schedule");
            yield break;
        }

        var jacks = tendon.Pulls.SelectMany(pull => pull.Ends).ToList();
        if (measurements.Any(measurement => !jacks.Exists(jack => IsAt(measurement, jack))))
        {
            yield return NotChecked(
                jacks.Count == 0
                    ? "losses are a lump sum, so there is no elongation to compare with; write losses = calculated"
                    : "an elongation is given at an end that has no jack; correct its end, or the tendon's stress-from"
            );
        }

        foreach (var check in tendon.Pulls.SelectMany(Of))
            yield return check;
    }

    // What the second jack draws depends on how far the first went, so it and their sum are held to the tolerance of the whole length.
    private IEnumerable<Check> Of(StressedLength pull)
    {
        var first = ReadingsAt(pull.Ends[0]);
        foreach (var (i, reading) in first.Index())
            yield return Rate(reading, reading.Expected, Numbered(i, first.Count, JackName(pull.Ends[0])));
        if (pull.Ends.Count == 1 || ReadingsAt(pull.Ends[1]) is not { Count: > 0 } second)
            yield break;

        if (first.Count != second.Count)
        {
            yield return NotChecked(
                $"the readings {JackName(pull.Ends[1])} are not enough; give one for each {JackName(pull.Ends[0])}, in the same order"
            );
            yield break;
        }

        foreach (var (i, (one, other)) in first.Zip(second).Index())
        {
            var sum = new Reading(one.Measured + other.Measured, one.Expected + other.Expected);
            yield return Rate(other, sum.Expected, Numbered(i, first.Count, JackName(pull.Ends[1])));
            yield return Rate(sum, sum.Expected, Numbered(i, first.Count, "at both ends together"));
        }
    }

    // In a plate the jack stands at the slab's edge, beyond the frame's end.
    private bool IsAt(Measurement measurement, LiveEnd jack) =>
        Tolerance.Same(measurement.Distance, Math.Clamp(jack.Distance, 0, frame.Detailing.Starts[^1]));

    private List<Reading> ReadingsAt(LiveEnd jack) =>
        [
            .. from measurement in measurements
            where IsAt(measurement, jack)
            from measured in measurement.Elongations
            select new Reading(measured, jack.Elongation - (measurement.Seated ? tendon.Tendon.Strand.Seating : 0)),
        ];

    private Check Rate(Reading reading, double whole, string note)
    {
        Rating Clause(Sheet s)
        {
            var measured = s.Given(Sym.DeltaM, reading.Measured, "measured");
            var expected = s.Given(Sym.DeltaC, reading.Expected, "calculated");
            var basis =
                whole == reading.Expected && whole > 0
                    ? expected
                    : s.Given(Sym.Delta, Math.Max(whole, Tolerance.Length), "calculated for the whole length");
            var error = s.Let(Sym.error, Term.Abs(measured - expected) / basis);
            return s.Rate(error, s.Given(Sym.tolerance, tolerance), Measure.Percent);
        }

        return frame.Rate(CheckKind.Elongation, Site.Tendon(index), Clause) with { Note = note };
    }

    private Check NotChecked(string reason) => frame.NotChecked(CheckKind.Elongation, Site.Tendon(index), reason);

    private static string Numbered(int i, int count, string place) => count == 1 ? place : $"reading {i + 1} {place}";

    private string JackName(LiveEnd jack)
    {
        var joint = frame.Frame.Joints.FirstOrDefault(joint => Tolerance.Same(frame.Frame.Starts()[joint.Member] + joint.X, jack.Distance));
        if (tendon.Path.Gaps.Any(gap => Tolerance.Same(jack.End is Side.Left ? gap.To : gap.From, jack.Distance)))
            return $"at the {(jack.End is Side.Left ? "left" : "right")} end of its length in "
                + frame.Frame.Members[tendon.Path.Locate(jack.Distance, jack.End.Opposite()).Member].Name;
        return joint is not null
            ? $"at the joint in {frame.Frame.Members[joint.Member].Name}"
            : $"at the {(jack.End is Side.Left ? "left" : "right")} end";
    }

    private readonly record struct Reading(double Measured, double Expected);
}
