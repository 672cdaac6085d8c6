/** The files of a NEWAVE deck, read in NEWAVE's own terms. */
@NonNullByDefault
package org.forebay.format.newave.deck;

import org.eclipse.jdt.annotation.NonNullByDefault;
