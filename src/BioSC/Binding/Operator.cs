namespace BioSC.Binding;

internal enum Operator
{
    /// <summary>Any number of terms, left to right. A subtracted term is a Negate.</summary>
    Add,
    Negate,
    Multiply,
    Divide,
    Quotient,
    Modulo,
    Power,

    /// <summary><c>a less b</c>: the difference if positive, else 0.</summary>
    PositiveDifference,
    Concatenate,

    /// <summary>A condition, a value and maybe another; without the other, 0.</summary>
    Conditional,
    Less,
    LessOrEqual,
    Equal,
    GreaterOrEqual,
    Greater,
    NotEqual,
    In,
    Within,
    Not,
    And,
    Or,
    Tuple,
    SetLiteral,
    SetOf,

    /// <summary>From, to and maybe a step.</summary>
    Range,
    Union,
    Difference,
    SymmetricDifference,
    Intersection,
    Cross,
    Absolute,
    Ceiling,
    Floor,
    Exponential,
    Logarithm,
    Logarithm10,
    SquareRoot,
    Sine,
    Cosine,
    Tangent,
    ArcTangent,
    Round,
    Truncate,
    Minimum,
    Maximum,
    Cardinality,
    Length,
    Substring,
    TextToTime,
    TimeToText,

    // Those from here on give a new value at each call.
    Now,
    RandomInteger,
    Uniform,
    Normal,
}
