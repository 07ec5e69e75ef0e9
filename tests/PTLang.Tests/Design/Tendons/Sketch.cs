using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Model;
using PTLang.Pipeline.Designing;
using PTLang.Tests.Support;
using PTLang.Workspace.Files;

namespace PTLang.Tests.Design.Tendons;

/// <summary>Small frames with round figures. One strand has 0.153 in² × 173 ksi = 26.469 kip, and lies 1 in from each face at most.</summary>
internal static class Sketch
{
    public const double Strand = 26_469;

    /// <summary>A strip of 8 in slab on knife edges: 100 plf of self-weight, A = 96 in², S = 128 in³.</summary>
    public static string Strip(string body) =>
        Of("one-way", "shape = slab, depth = 8 in, tributary = 1 ft", $"cover {{ tendon-top = 3/4 in, tendon-bottom = 3/4 in }}\n  {body}");

    /// <summary>The same slab, 20 ft wide.</summary>
    public static string Slab(string body) => Strip(body).Replace("tributary = 1 ft", "tributary = 20 ft");

    /// <summary>12 × 24 in: 300 plf, A = 288 in², S = 1152 in³, kern points 4 in from the centroid.</summary>
    public static string Beam(string body) =>
        Of("beam", "shape = rectangle, width = 12 in, depth = 24 in", $"cover {{ tendon-top = 2 in, tendon-bottom = 2 in }}\n  {body}");

    public static string Of(string system, string section, string body) =>
        $$"""
            concrete c { fc = 4900 psi, fci = 3600 psi }
            section s { {{section}} }
            column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
            frame f {
              code = ACI318-19, system = {{system}}, concrete = c, section = s, exposure = interior
              {{body}}
            }

            """;

    public static Designer Designer(string text, string? only = null) =>
        new(Frames.Sound(Frames.Compile(text)), DiskFiles.Instance) { Only = only };

    public static Frame Model(string text, int frame = 0) => Frames.Sound(Frames.Compile(text)).Frames[frame].Basis!.Frame;

    public static double Ratio(this FrameDesign design, CheckKind kind) =>
        design.Governing.Where(check => check.Kind == kind).Max(check => check.Rating!.Value.Ratio);

    public static string Mistake(string text) => Assert.Single(Frames.Compile(text).Diagnostics, diagnostic => diagnostic.IsError).Message;

    /// <summary>The text of a redesign that must succeed.</summary>
    public static string Text(this Redesign redesign)
    {
        Assert.True(redesign.Outcome is RedesignOutcome.Done, string.Join('\n', redesign.Notes));
        Assert.Equal(redesign.After.Text, redesign.Before.With(redesign.Edits).Text);
        return redesign.After.Text;
    }
}
