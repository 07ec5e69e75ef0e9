using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Actions;

/// <summary>One side of one section in one condition: a row of its member's table, with the concrete and the tendons there.</summary>
public sealed class Station : LoadEffects
{
    private readonly MemberActions member;

    internal Station(MemberActions member, Effect[] table, int row, Place place, double force, double primary)
        : base(member.Columns, table, row, place) =>
        (this.member, Section, Force, Primary) = (member, member.Geometry.At(place.X, place.Side), force, primary);

    public StripActions Condition => member.Condition;

    public int Member => member.Geometry.Index;

    public double X => Place.X;

    public PlacedSection Section { get; }

    /// <summary>The force of all tendons together.</summary>
    public double Force { get; }

    public double Primary { get; }

    /// <summary>The compression that the tendons cause in the concrete: their force, less what the supports hold back.</summary>
    public double Compression => Force - Secondary.Axial;

    public double Balanced => Primary + Secondary.Moment;

    /// <summary>The height of the tendons' resultant; null where none passes.</summary>
    public double? TendonHeight => Force > 0 ? Section.Centroid + Primary / Force : null;

    /// <summary>Whether it lies in a pour strip that no tendon crosses.</summary>
    public bool InPourStrip => member.Geometry.Member.Gap?.Holds(Place) is true;

    public TendonAt[] Tendons => field ??= member.TendonsAt(Place);

    /// <summary>The stress in the gross section under prestress, dead load and a further moment.</summary>
    public double StressAt(Face face, double variable = 0) =>
        Section.StressAt(face, Compression - Dead.Axial, Balanced + Dead.Moment + variable);
}
