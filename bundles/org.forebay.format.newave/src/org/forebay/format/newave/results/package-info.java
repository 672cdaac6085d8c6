/** The results that NEWAVE itself writes. */
@NonNullByDefault
package org.forebay.format.newave.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
