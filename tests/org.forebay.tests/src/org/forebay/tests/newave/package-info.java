/** Tests of the NEWAVE import, on real decks. */
@NonNullByDefault
package org.forebay.tests.newave;

import org.eclipse.jdt.annotation.NonNullByDefault;
