/** Reads contributions to Forebay's extension points, so that a broken one harms no other. */
@NonNullByDefault
package org.forebay.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
