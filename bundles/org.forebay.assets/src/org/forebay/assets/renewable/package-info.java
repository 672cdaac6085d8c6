/** Wind and solar plants. */
@NonNullByDefault
package org.forebay.assets.renewable;

import org.eclipse.jdt.annotation.NonNullByDefault;
