using PTLang.Design.Context;

namespace PTLang.Codes.Aci318.Flexure;

/// <summary>7.6.2.1, 8.6.2.2 and 9.6.2.1: which members must be strong enough for 1.2 times the load that cracks them.</summary>
internal class MinimumStrengthRules
{
    public const double CrackingMultiple = 1.2;

    /// <summary>9.6.2.2: the multiple of the required strength, in flexure and in shear, that waives it.</summary>
    public virtual double Waiver => 2;

    public virtual bool AppliesTo(CheckContext frame, int member) => frame.HasTendons(member, bonded: true);

    /// <summary>Whether the bars alone must carry D + L/4, unless the file says.</summary>
    public virtual bool WantsReserve(CheckContext frame) => false;
}
