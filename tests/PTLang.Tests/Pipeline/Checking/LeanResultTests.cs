using System.Runtime.CompilerServices;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Pipeline.Checking;
using PTLang.Tests.Support;

namespace PTLang.Tests.Pipeline.Checking;

/// <summary>A command keeps only the records of its frames, and works a frame again for whatever else is asked.</summary>
public class LeanResultTests
{
    [Theory]
    [InlineData("parking-beam")]
    [InlineData("ec2-flat-slab")]
    [InlineData("office-floor")]
    public void A_frame_that_is_worked_again_says_the_same(string example)
    {
        const string Another = """
            concrete other-mix { fc = 4000 psi, fci = 3000 psi }
            section other-slab { shape = slab, depth = 6 in, tributary = 1 ft }
            frame other { code = ACI318-19, system = one-way, exposure = interior, concrete = other-mix, section = other-slab
              span A-B { length = 15 ft }; load on all { live = 40 psf }; tendon t { force = 12 klf } }
            """;
        var text = Frames.Sound(Frames.Compile(Repo.Read($"examples/{example}.ptl") + Another));

        Assert.Equal(Said(CheckedFile.Of(text, new DesignCache())), Said(CheckedFile.Of(text)));
    }

    [Fact]
    public void It_lets_go_of_the_clauses()
    {
        var (lean, clause) = LeanAndClause();
        GC.Collect();

        Assert.False(clause.IsAlive);
        Assert.NotEmpty(lean.Checks[0].Working!().Steps);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (FrameDesign Lean, WeakReference Clause) LeanAndClause()
    {
        var whole = Frames.Design(Repo.Read("examples/flat-plate.ptl"));
        var basis = whole.Basis;
        return (whole.Lean(() => basis.Design()), new(whole.LimitsIn.Target));
    }

    private static List<string> Said(CheckedFile file) =>
        [
            .. file.Diagnostics.Select(diagnostic => diagnostic.Message),
            .. from frame in file.Frames
            from check in frame.Design.Governing.Concat(frame.Design.Exemptions)
            select $"{check.Kind.Id} {check.Site} {check.Rating} {check.Note} {check.Working?.Invoke().Demand.Evaluate()} "
                + string.Join(',', check.Pattern?.Invoke().Members ?? []),
            .. file
                .Frames.Select(frame => FrameResults.Of(frame.Design).Members[0].Points[^1])
                .Select(at => $"{at.Strength} {at.Downward}"),
        ];
}
