/** Installs the bundles that users have dropped into an installation. */
@NonNullByDefault
package org.forebay.extension.dropins;

import org.eclipse.jdt.annotation.NonNullByDefault;
