using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Reports.Geometry;
using PTLang.Reports.Views;

namespace PTLang.Ide.Editing;

/// <summary>One height of one member's profile.</summary>
/// <param name="Name">As the drawings name it.</param>
internal readonly record struct ProfileHeight(int Member, string Name)
{
    public Level Level => Enum.Parse<Level>(Name.Replace("-", ""), ignoreCase: true);
}

/// <summary>A high or a low point, with all the tendons that share it.</summary>
/// <param name="Heights">Over a support it is a height of both members. Its own height is measured in the first.</param>
internal sealed record TendonPoint(
    FrameView View,
    IReadOnlyList<string> Tendons,
    IReadOnlyList<ProfileHeight> Heights,
    double Distance,
    double Height
)
{
    public string Id => $"{Tendons[0]}/{Member.Name}/{Heights[0].Name}";

    public Member Member => View.Frame.Members[Heights[0].Member];

    public bool IsLow => Heights[0].Level is Level.Low or Level.SecondLow;

    /// <summary>"in B-C", "at B", "at the left tip".</summary>
    public string Phrase =>
        IsLow ? $"in {Member.Name}"
        : View.Frame.SupportAt(Heights[0].Member, Heights[0].Level is Level.Left ? Side.Left : Side.Right) is { } support
            ? $"at {View.Frame.Supports[support].Name}"
        : $"at the {Member.Name} tip";

    /// <summary>Chairs come in these steps.</summary>
    public double Step => View.Units is UnitSystem.Us ? 0.25 : 5 * Units.Millimetre;

    /// <summary>The steps that lie inside the concrete, on both sides of a support.</summary>
    public (double Least, double Most) Bounds
    {
        get
        {
            var levels = Heights
                .Select(height =>
                {
                    var member = View.Results.Members[height.Member];
                    var section = member.Geometry.At(Distance - member.Start, height.Level is Level.Right ? Side.Left : Side.Right);
                    return (Bottom: section.Bottom - HeightIn(height.Member, 0), Top: section.Top - HeightIn(height.Member, 0));
                })
                .ToList();
            return (
                Step * Math.Floor(levels.Max(level => level.Bottom) / Step + 1 + 1e-6),
                Step * Math.Ceiling(levels.Min(level => level.Top) / Step - 1 - 1e-6)
            );
        }
    }

    public static IReadOnlyList<TendonPoint> In(FrameView view)
    {
        var points = view.Design.Analysis.Tendons.SelectMany(
            tendon => FrameOutline.ControlPoints(view, tendon.Path),
            (tendon, point) => (tendon.Tendon.Name, Point: point)
        );
        return
        [
            .. from each in points
            where each.Point.Name is not "anchor"
            group each by (Math.Round(each.Point.Distance, 3), Math.Round(each.Point.Elevation, 3)) into same
            let first = same.MinBy(each => each.Point.Member).Point
            let heights = same.Select(each => new ProfileHeight(each.Point.Member, each.Point.Name))
                .Distinct()
                .OrderBy(height => height.Member)
            orderby first.Distance
            select new TendonPoint(view, [.. same.Select(each => each.Name).Distinct()], [.. heights], first.Distance, first.Height),
        ];
    }

    /// <summary>A height of this point, as another member measures it.</summary>
    public double HeightIn(int member, double height) => height + Member.SoffitElevation - View.Frame.Members[member].SoffitElevation;
}
