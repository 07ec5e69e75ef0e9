namespace PTLang.Design.Basis;

/// <summary>In plan, y runs down the page, so each direction's grid lines come in the order that they are written.</summary>
public enum Axis
{
    X,
    Y,
}
