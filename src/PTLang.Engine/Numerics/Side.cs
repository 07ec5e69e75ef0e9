namespace PTLang.Engine.Numerics;

/// <summary>Which of the two values at a jump is meant.</summary>
public enum Side
{
    Left,
    Right,
}

/// <summary>One side of one place along a member.</summary>
public readonly record struct Place(double X, Side Side);
