using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Clearances;

/// <summary>The cover that each tendon really has, against the file's and the code's; and the bars' against the code's.</summary>
public static class CoverChecks
{
    /// <summary>The worst at each face of one member, by the code's cover to its tendons and to its bars.</summary>
    public static IEnumerable<Check> Of(CheckContext frame, int member, Func<Sheet, Face, Term> toTendon, Func<Sheet, Face, Term> toBar) =>
        Faces.Both.Select(face =>
        {
            var stated = frame.Criteria.Covers[member].ToTendon(face);
            var governs = stated > frame.Quiet.InModel(toTendon(frame.Quiet, face), Measure.Size) + 1e-9;
            Term Least(Sheet s) => governs ? s.Given(Sym.cMin, stated, "the frame's cover, which the input lists") : toTendon(s, face);
            var tendons = frame.Analysis.RunsIn(member).Select(run => OfTendon(frame, member, run, face, Least));
            return Check.Worst(tendons.Append(OfBars(frame, member, face, toBar))) with { Face = face };
        });

    internal static Rating Clause(Sheet s, Term least, double inset, double half)
    {
        var clear = s.Given(Sym.y, inset, "face to the steel's centroid") - s.Given(Sym.halfStack, half, "half the strand, duct or stack");
        return s.Require(least, s.Let(Sym.c, clear), Measure.Size);
    }

    /// <summary>"'cover { bar-top = 48 mm }'", rounded up to 1 mm or 0.05 in.</summary>
    /// <param name="steel">"bar" or "tendon".</param>
    internal static string Statement(string steel, Face face, double cover, bool metric)
    {
        var step = metric ? Units.Millimetre : 0.05;
        var enough = Measure.Size.Of(Math.Ceiling(cover / step - 1e-6) * step).Format(metric ? UnitSystem.Si : UnitSystem.Us);
        return $"'cover {{ {steel}-{face.Name()} = {enough} }}'";
    }

    private static Check OfBars(CheckContext frame, int member, Face face, Func<Sheet, Face, Term> least)
    {
        Rating Rate(Sheet s) =>
            s.Require(
                least(s, face),
                s.Given(Sym.c, frame.Criteria.Covers[member].ToBar(face), "to the bars"),
                Measure.Size
            );
        var check = frame.Rate(CheckKind.Cover, Site.Member(member), Rate) with { Note = "bars", Lever = Lever.Cover };
        return check.Fails
            ? check with
            {
                Remedy = $"State {Statement("bar", face, check.Rating!.Value.Demand, frame.Quiet.Metric)}.",
            }
            : check;
    }

    private static Check OfTendon(CheckContext frame, int member, StressedRun run, Face face, Func<Sheet, Term> least)
    {
        var surface = frame
            .Analysis.Solved.Members[member]
            .Along(section => face is Face.Top ? section.Top : section.Bottom)
            .Over(run.Height.From, run.Height.To);
        var nearest = (face is Face.Top ? surface - run.Height : run.Height - surface).Extremes().Least;
        var half = TendonStack.In(frame.Basis, member).HalfDepthFor(run.Tendon.Strand);
        return frame.Rate(CheckKind.Cover, Site.Member(member), s => Clause(s, least(s), nearest.Value, half)) with
        {
            X = nearest.X,
            Note = $"tendon {run.Tendon.Name}",
            Tendon = frame.Frame.Tendons.TakeWhile(tendon => tendon.Name != run.Tendon.Name).Count(),
        };
    }
}
