using PTLang.Design.Workings;
using static PTLang.Engine.Quantities.Measure;

namespace PTLang.Design.Linking;

/// <summary>The symbols of the load path. A girder has the index 1, and the beam that it carries 2.</summary>
public static class LinkSym
{
    public static readonly Symbol
        h1 = new("h_1", Size),
        h2 = new("h_2", Size),
        hb = new("h_b", Size),
        bw2 = new("b_w2", Size),
        lh = new("ℓ_h", Size),
        Ah = new("A_h", Area),
        AhReq = new("A_h,req", Area),
        floors = new("n", Number);
}
