package org.forebay.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.UUID;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;

/** A cluster's one key and self-signed certificate. Each node shows it and trusts no other. */
final class Certificate {
  private static final String ALIAS = "forebay";
  private static final String PASSWORD_VARIABLE = "FOREBAY_KEY_PASSWORD";

  private Certificate() {}

  /** Writes a new key store with Java's own keytool, and returns its password. */
  static String create(Path keys) throws IOException {
    byte[] random = new byte[24];
    new SecureRandom().nextBytes(random);
    String password = HexFormat.of().formatHex(random);
    Path folder = Files.createTempDirectory("forebay-key");
    try {
      var tool =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
              "-genkeypair",
              "-alias",
              ALIAS,
              "-keyalg",
              "EC",
              "-groupname",
              "secp256r1",
              "-validity",
              "3650",
              "-startdate",
              "-1d",
              "-dname",
              "CN=Forebay cluster " + UUID.randomUUID(),
              "-storetype",
              "PKCS12",
              "-keystore",
              folder.resolve(ALIAS).toString(),
              "-storepass:env",
              PASSWORD_VARIABLE);
      // On the command line, other users of the machine could read it.
      tool.environment().put(PASSWORD_VARIABLE, password);
      Process process = tool.redirectErrorStream(true).start();
      String said = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException("keytool failed: " + said.strip());
      }
      createPrivately(keys);
      Files.write(keys, Files.readAllBytes(folder.resolve(ALIAS)));
    } finally {
      PathUtils.deleteDirectory(folder);
    }
    return password;
  }

  /** Creates an empty file that only its owner can read, where the file system knows owners. */
  static void createPrivately(Path file) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(file);
    }
  }

  static SSLContext open(Path keys, String password) throws InvalidInputException {
    try (InputStream in = Files.newInputStream(keys)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password.toCharArray());
      KeyManagerFactory own =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      own.init(store, password.toCharArray());
      TrustManagerFactory trusted =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trusted.init(store);
      SSLContext tls = SSLContext.getInstance("TLSv1.3");
      tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
      return tls;
    } catch (FileSystemException e) {
      throw new InvalidInputException(
          keys, FileFaults.cause(e) + ". The cluster's key store must be beside its file.");
    } catch (IOException | GeneralSecurityException e) {
      throw new InvalidInputException(
          keys, "the key store is damaged, or key_password is not its password.");
    }
  }
}
