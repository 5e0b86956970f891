package org.limen.result;

import java.util.Optional;

/**
 * A reading that was confirmed and no longer stands: its reader confirmed another, or withdrew it.
 *
 * @param reading what was confirmed
 * @param withdrawnAt when it was withdrawn, in ISO 8601 and UTC; absent if it was only replaced
 */
public record EarlierReading(Reviewed reading, Optional<String> withdrawnAt) {}
