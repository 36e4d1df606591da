package lamella.scenario;

/**
 * One thing wrong with the input, or doubtful about it.
 *
 * @param key the dotted key of the case file, such as {@code shear.reynolds} or {@code shape.2.radius}, or the option
 *     at fault; empty if there is none
 * @param message for users: it names the field and what is allowed
 */
public record Problem(String key, String message) {}
