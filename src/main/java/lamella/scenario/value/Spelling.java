package lamella.scenario.value;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 80;

    private Spelling() {}

    /** The candidate that takes the fewest edits; of equals, the first. There must be one. */
    public static String nearest(String name, Collection<String> candidates) {
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> edits(name, candidate)))
                .orElseThrow();
    }

    /** Whether a name is within two edits of a candidate, or is its beginning. */
    public static boolean isNear(String name, String candidate) {
        return edits(name, candidate) <= Math.min(2, name.length() / 2)
                || bare(candidate).startsWith(bare(name));
    }

    /** A name in lower case, without hyphens, underscores or spaces. */
    public static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\p{Pd}_\\s]", "");
    }

    /** The Levenshtein distance, ignoring case. */
    public static int edits(String name, String candidate) {
        String from = shortened(name).toLowerCase(Locale.ROOT);
        int[] row = new int[candidate.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == candidate.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[candidate.length()];
    }

    /** A user's text, cut to a length that suits a message. */
    public static String shortened(String text) {
        String head = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return head.replaceAll("\\p{Cc}", " ");
    }
}
