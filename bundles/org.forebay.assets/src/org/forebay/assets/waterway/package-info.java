/** Diversions, canals and pumps. */
@NonNullByDefault
package org.forebay.assets.waterway;

import org.eclipse.jdt.annotation.NonNullByDefault;
