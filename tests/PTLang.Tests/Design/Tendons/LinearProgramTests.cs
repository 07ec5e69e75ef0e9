using PTLang.Design.Tendons.Automatic;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Tendons;

public class LinearProgramTests
{
    // The least 2x + 3y with x + y ≥ 4, x ≤ 3 and x + 3y ≥ 5 is at (3, 1).
    [Fact]
    public void It_finds_its_corner_or_says_that_there_is_none()
    {
        var program = new LinearProgram([2, 3]);
        program.Add([1, 1], 4);
        program.Add([-1, 0], -3);
        program.Add([1, 3], 5);

        Assert.Equal([3, 1], program.Solve().X!.Select(value => Math.Round(value, 9)));
        program.Add([0, -1], -0.5);
        Assert.Equal((LinearOutcome.Infeasible, null), program.Solve());
    }

    // The dual of Beale's example, on which the greatest gain comes back to its start in six steps.
    // The first row asks for y ≥ 3/2 - x/2, so the third asks for z ≥ 1/2 + x + y/2 ≥ 5/4 + 3x/4, which is least at x = 0.
    [Fact]
    public void It_leaves_a_circle_of_steps()
    {
        var program = new LinearProgram([0, 0, 1]);
        program.Add([0.25, 0.5, 0], 0.75);
        program.Add([-8, -12, 0], -20);
        program.Add([-1, -0.5, 1], 0.5);
        program.Add([9, 3, 0], -6);

        Near.Equal(1.25, program.Solve().X![2]);
    }

    // The dual of Klee and Minty's cube, on which the greatest gain visits all 2²⁰ corners.
    [Fact]
    public void It_gives_no_answer_when_its_steps_run_out()
    {
        int[] all = [.. Enumerable.Range(1, 20)];
        var program = new LinearProgram([.. all.Select(i => Math.Pow(5, i))]);
        foreach (var j in all)
            program.Add([.. all.Select(i => i < j ? 0 : i == j ? 1 : Math.Pow(2, i - j + 1))], Math.Pow(2, all.Length - j));

        Assert.Equal((LinearOutcome.NotConverged, null), program.Solve());
    }
}
