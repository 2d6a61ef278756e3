package org.holdgym.gateway;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import javax.net.ServerSocketFactory;
import org.holdgym.Version;
import org.holdgym.io.Json;
import py4j.CallbackClient;
import py4j.Gateway;
import py4j.GatewayConnection;
import py4j.GatewayServer;
import py4j.Protocol;
import py4j.Py4JException;
import py4j.Py4JServerConnection;
import py4j.ReturnObject;
import py4j.commands.AbstractCommand;
import py4j.reflection.ReflectionUtil;
import py4j.reflection.RootClassLoadingStrategy;

/**
 * A Py4J server on a free loopback port, behind a random token.
 *
 * <p>Py4J's own commands reach every class in the JVM, so all but its calls are refused. Those
 * reach only the methods of {@link Api}, which take strings and whole numbers and return a string.
 */
public final class Server implements AutoCloseable {
  private static final String FORMAT = "holdgym-gateway";
  private static final int VERSION = 1;
  private static final String REFUSED = "refused: only the holdgym API can be called";

  private final String token;
  private final Api api;
  private final GatewayServer server;

  /** What a client needs to connect. */
  private record Address(
      String format, int formatVersion, String release, int port, String token) {}

  /** Starts listening. {@code python} is the interpreter that runs SUMO for the SUMO backend. */
  public Server(String python) {
    byte[] secret = new byte[32];
    new java.security.SecureRandom().nextBytes(secret);
    token = java.util.HexFormat.of().formatHex(secret);
    api = new Api(python);
    GatewayServer.turnLoggingOff();
    ReflectionUtil.setClassLoadingStrategy(new NoClasses());
    server =
        new GatewayServer(
            new ApiOnly(api),
            0,
            InetAddress.getLoopbackAddress(),
            0,
            0,
            null,
            ServerSocketFactory.getDefault()) {
          @Override
          protected Py4JServerConnection createConnection(Gateway gateway, Socket socket)
              throws IOException {
            // Py4J leaves Nagle's algorithm on, which stalls replies of a few kilobytes for 45 ms.
            socket.setTcpNoDelay(true);
            GatewayConnection connection = new Connection(gateway, socket, getListeners());
            connection.startConnection();
            return connection;
          }
        };
    server.start();
  }

  public int port() {
    return server.getListeningPort();
  }

  /** The port and the token, as JSON. It must not go into a log or a command line. */
  public String address() {
    return Json.compact(new Address(FORMAT, VERSION, Version.current(), port(), token));
  }

  @Override
  public void close() {
    server.shutdown();
    api.closeAll();
  }

  private final class Connection extends GatewayConnection {
    Connection(Gateway gateway, Socket socket, List<py4j.GatewayServerListener> listeners)
        throws IOException {
      super(gateway, socket, token, null, listeners);
      commands.replaceAll((name, command) -> command == authCommand ? command : new Refusal());
      PollingCalls calls = new PollingCalls(api);
      calls.init(gateway, this);
      commands.put(calls.getCommandName(), calls);
    }
  }

  /** In place of reflection, by which even {@code getClass} would be within reach. */
  private static final class ApiOnly extends Gateway {
    private final Api api;

    ApiOnly(Api api) {
      // Py4J wants a client for calls back to Python, though none is ever made.
      super(api, new CallbackClient(0));
      this.api = api;
    }

    @Override
    public ReturnObject invoke(String method, String target, List<Object> arguments) {
      String reply =
          target.equals(Protocol.ENTRY_POINT_OBJECT_ID)
              ? api.call(method, arguments.stream().map(String::valueOf).toList())
              : null;
      if (reply == null) {
        throw new Py4JException(REFUSED);
      }
      return getReturnObject(reply);
    }
  }

  /** An argument that stands for a Python object names classes, which Py4J would load. */
  private static final class NoClasses extends RootClassLoadingStrategy {
    @Override
    public Class<?> classForName(String name) throws ClassNotFoundException {
      throw new ClassNotFoundException(REFUSED);
    }
  }

  private static final class Refusal extends AbstractCommand {
    @Override
    public String getCommandName() {
      return "refusal";
    }

    /** Tells the client; the exception then ends its connection. */
    @Override
    public void execute(String command, BufferedReader in, BufferedWriter out) throws IOException {
      out.write(Protocol.getOutputErrorCommand(REFUSED));
      out.flush();
      throw new IOException(REFUSED);
    }
  }
}
