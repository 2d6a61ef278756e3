package org.holdgym.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Speaks Py4J's protocol by hand: a word a line, and a reply of !y for yes or !x for an error. */
class ServerTest {
  private static final String CLOSE = "c t close s1 e";

  private final Server server = new Server("python3");
  private final String token = tokenOf(server);

  private static String tokenOf(Server server) {
    return JsonParser.parseString(server.address()).getAsJsonObject().get("token").getAsString();
  }

  /** The reply to the last of some commands, or "null" if the server has hung up by then. */
  private String reply(String... commands) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      socket.setSoTimeout(30_000);
      BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      socket
          .getOutputStream()
          .write((String.join(" ", commands) + " ").replace(' ', '\n').getBytes(UTF_8));
      for (int i = 1; i < commands.length; i++) {
        in.readLine();
      }
      return String.valueOf(in.readLine());
    } catch (SocketException e) {
      return "null";
    }
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void onlyItsOwnTokenOpensIt() throws IOException {
    assertThat(reply("A " + token, CLOSE)).isEqualTo("!ys");
    assertThat(reply(CLOSE)).doesNotStartWith("!y");
    try (Server other = new Server("python3")) {
      assertThat(reply("A " + tokenOf(other), CLOSE)).isEqualTo("null");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c t getClass e",
        "c t closeAll e",
        "c GATEWAY_SERVER close s1 e",
        "c z:java.lang.System lineSeparator e",
        "i java.lang.Object e",
        "r u java.lang.System rj e"
      })
  void nothingButTheApiIsWithinReach(String command) throws IOException {
    assertThat(reply("A " + token, command)).startsWith("!x").contains("only the holdgym API");
  }
}
