//! One client of the socketcand port.

use std::io;
use std::time::Duration;

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;
use tokio::net::tcp::{ReadHalf, WriteHalf};
use tokio::sync::mpsc;

use super::hub::Seat;
use crate::converters::loss::Loss;
use crate::converters::socketcand::{Command, ECHO, GREETING, OK, Refusal, Splitter, write_frame};
use crate::gateway::Traced;
use crate::host::clock;

/// python-can wants the `ok` for raw mode alone in one read, so frames wait this long after it.
const FIRST_FRAME_DELAY: Duration = Duration::from_millis(200);
const ANSWER_LIMIT: usize = 64;
const FRAMES_PER_WRITE: usize = 128;

/// What the reading half has for the writing half.
enum Answer {
    Text(String),
    /// An `ok`, and from then on these frames or none.
    Mode(Option<mpsc::Receiver<Traced>>),
}

/// The two halves run side by side, so that a client that only sends is not held up by frames that it does not read.
pub(super) async fn serve(
    mut stream: TcpStream,
    seat: Seat,
    is_read_only: bool,
    knows_fdframe: bool,
) -> io::Result<()> {
    stream.set_nodelay(true)?;
    stream.write_all(GREETING.as_bytes()).await?;
    let (reader, writer) = stream.split();
    let (answers, pending) = mpsc::channel(ANSWER_LIMIT);
    let (read, written) = tokio::join!(
        read_commands(reader, &seat, is_read_only, answers),
        write_answers(writer, pending, knows_fdframe)
    );
    read.and(written)
}

async fn read_commands(
    mut reader: ReadHalf<'_>,
    seat: &Seat,
    is_read_only: bool,
    answers: mpsc::Sender<Answer>,
) -> io::Result<()> {
    let (mut splitter, mut buffer) = (Splitter::default(), [0; 4096]);
    let (mut is_open, mut is_raw_mode) = (false, false);
    while let length @ 1.. = reader.read(&mut buffer).await? {
        for message in buffer[..length].iter().filter_map(|&byte| splitter.push(byte)) {
            let refuse = move |refusal: Refusal| {
                seat.count(if refusal == Refusal::ReadOnly { Loss::FramesRefused } else { Loss::CommandsRefused }, 1);
                Answer::Text(refusal.message(is_raw_mode))
            };
            let answer = match message.and_then(|message| Command::parse(&message)) {
                Err(refusal) => refuse(refusal),
                Ok(Command::Echo) => Answer::Text(ECHO.into()),
                Ok(Command::Open) => {
                    is_open = true;
                    Answer::Text(OK.into())
                }
                Ok(_) if !is_open => refuse(Refusal::NotOpen),
                Ok(Command::RawMode) => {
                    is_raw_mode = true;
                    Answer::Mode(Some(seat.listen()))
                }
                Ok(Command::BcmMode) => {
                    is_raw_mode = false;
                    seat.stop_listening();
                    Answer::Mode(None)
                }
                Ok(Command::Send(_)) if is_read_only => refuse(Refusal::ReadOnly),
                Ok(Command::Send(frame)) => {
                    seat.send(frame).await;
                    continue;
                }
            };
            // If the client has gone, the frames that it sent before are still due on the bus.
            let _ = answers.send(answer).await;
        }
    }
    Ok(())
}

async fn write_answers(
    mut writer: WriteHalf<'_>,
    mut answers: mpsc::Receiver<Answer>,
    knows_fdframe: bool,
) -> io::Result<()> {
    let (mut frames, mut batch) = (None::<mpsc::Receiver<Traced>>, Vec::new());
    loop {
        let next_frames = async { Some(frames.as_mut()?.recv_many(&mut batch, FRAMES_PER_WRITE).await) };
        tokio::select! {
            answer = answers.recv() => match answer {
                None => return Ok(()),
                Some(Answer::Text(text)) => writer.write_all(text.as_bytes()).await?,
                Some(Answer::Mode(receiver)) => {
                    writer.write_all(OK.as_bytes()).await?;
                    frames = receiver;
                    tokio::time::sleep(FIRST_FRAME_DELAY).await;
                }
            },
            Some(1..) = next_frames => {
                let mut text = String::new();
                for Traced { time, frame, .. } in batch.drain(..) {
                    write_frame(&mut text, clock::wall_time(time), &frame, knows_fdframe);
                }
                writer.write_all(text.as_bytes()).await?;
            }
        }
    }
}
