/** The file of a laboratory's profile, and which profile is in force for a test. Internal. */
@NullMarked
package org.limen.io.profile;

import org.jspecify.annotations.NullMarked;
